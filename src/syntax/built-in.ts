import { readdirSync } from 'node:fs';
import { packagePath, readPackageFile } from './package-files.js';

/** The names of the package's files in `mappings`, `shapes`, `contexts` or `data`, in order. */
export function builtInFiles(folder: string): string[] {
  return readdirSync(packagePath(folder)).sort();
}

/** A file of the package, such as `shapes/uk.ttl`. */
export async function builtInText(name: string): Promise<string> {
  return readPackageFile(name);
}
