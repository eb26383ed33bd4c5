export function download(name: string, content: string | Uint8Array): void {
  const url = URL.createObjectURL(
    new Blob([content as BlobPart], { type: "application/octet-stream" }),
  );
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A file name for an example, without its extension. */
export function fileNameOf(exampleId: string): string {
  return exampleId.startsWith("shared/")
    ? "shared"
    : exampleId.replace(/^types\//, "").replaceAll("/", "-");
}
