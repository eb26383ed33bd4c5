const BASE_PATH = process.env.BASE_PATH ?? "";

/** A path of this site, under the base path that it was built for. */
export function href(path: string): string {
  return path.startsWith("/") ? BASE_PATH + path : path;
}
