// n3 as its manual streams a file, doing nothing with the triples but count them.
import { createReadStream } from 'node:fs';
import { Parser } from 'n3';

let triples = 0;
new Parser().parse(createReadStream(process.argv[2]), (error, quad) => {
  if (error) throw error;
  if (quad) triples++;
  else console.log(triples);
});
