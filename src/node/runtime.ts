// What holds for the whole process, and not for one run: importing this gives the core Node's disk, heap and byte routines.
import { guardHeapWith } from '../syntax/memory.js';
import { spillTo } from '../syntax/spool.js';
import { ensureHeapRoom } from './heap.js';
import { useNative } from './native.js';
import { TemporaryFile } from './temporary-file.js';

useNative();
guardHeapWith(ensureHeapRoom);
spillTo(() => new TemporaryFile());
