import { join } from 'node:path';
import { ROOT } from './cli.js';

/** The path of a small made-up input whose right result a test holds, such as `meaning/service.xml`. */
export function fault(name) {
  return join(ROOT, 'test/fixtures/faults', name);
}
