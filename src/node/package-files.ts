import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The full path of a file that ships with the package, such as `shapes/uk.ttl`. This code lies two folders down. */
export function packagePath(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}

export function readPackageFile(name: string): string {
  return readFileSync(packagePath(name), 'utf8');
}
