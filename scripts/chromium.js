import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The same engine with no window around it. It opens a page in about half the time. */
export const HEADLESS_SHELL = "chromium-headless-shell";

const NAMES = [
  HEADLESS_SHELL,
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const ELSEWHERE = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** @returns {string | undefined} Undefined leaves it to Playwright's own download. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM || [...onPath, ...ELSEWHERE].find((path) => existsSync(path));
}

export const LAUNCH_OPTIONS = {
  executablePath: findChromium(),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--font-render-hinting=none",
    "--disable-gpu",
    "--disable-software-rasterizer",
  ],
};
