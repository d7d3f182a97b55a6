import { readPackageFile } from '../node/package-files.js';

const { name, version } = JSON.parse(readPackageFile('package.json')) as { name: string; version: string };

/** `dcat-crosswalk/1.2.3`: the user agent, and what two processes must share to write the same bytes. */
export const RELEASE = `${name}/${version}`;
