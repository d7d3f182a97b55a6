import FILES from '#generated/files.js';

/** The names of the package's files in `mappings`, `shapes`, `contexts` or `data`, in order. */
export function builtInFiles(folder: string): string[] {
  const names = Object.keys(FILES).filter((name) => name.startsWith(`${folder}/`));
  return names.map((name) => name.slice(folder.length + 1)).sort();
}

/** A file of the package as the build compiled it. */
export function builtInModule(name: string): Promise<{ text: string; json?: string; places?: string }> {
  return FILES[name]?.() ?? Promise.reject(new Error(`${name} is not built in.`));
}

/** A file of the package, such as `shapes/uk.ttl`. */
export async function builtInText(name: string): Promise<string> {
  return (await builtInModule(name)).text;
}
