export function entryPath(name: string): string {
  return `/types/${name}/`;
}

export function guidePath(slug: string): string {
  return `/guide/${slug}/`;
}
