import { generateDtsBundle } from "dts-bundle-generator";
import { toString } from "mdast-util-to-string";
import type { ExportedName } from "../../components/playground/monaco/api";
import type { Content } from "../../lib/catalog/site-content";

/** The script API's types as one file that needs no other. */
export async function bundleDeclarations(): Promise<string> {
  const entry = {
    filePath: "lib/hibernate/3.6/index.ts",
    libraries: {
      inlinedLibraries: ["temporal-polyfill", "temporal-spec"],
      allowedTypesLibraries: [],
    },
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [bundle] = generateDtsBundle([entry], {
    preferredConfigPath: "scripts/build/tsconfig.declarations.json",
  });
  const values = await import("../../lib/hibernate/3.6");
  return (
    bundle
      // The bundler renames what shadows a global, which would show in the editor's hovers.
      .replace(/\b(Blob|URL|BinaryType)\$1( as \w+)?/g, "$1")
      // It also forgets which classes are exported as types only.
      .replace(/^export (declare class (\w+)[^]*?^\})/gm, (whole, declaration, name) =>
        name in values ? whole : `${declaration}\nexport type { ${name} };`,
      )
  );
}

/** What the editor offers to import. */
export async function exportedNames(api: Content["api"]): Promise<ExportedName[]> {
  const values = await import("../../lib/hibernate/3.6");
  return api
    .flatMap(({ items }) => items)
    .map(({ name, signature, description }) => ({
      name,
      isType: !(name in values),
      signature: signature.source,
      description: toString({ type: "paragraph", children: description }),
    }));
}
