// The least that any converter of a JSON file must do: parse it and print it.
import { readFileSync, writeFileSync } from 'node:fs';

const catalog = JSON.parse(readFileSync(process.argv[2], 'utf8'));
writeFileSync('floor.json', JSON.stringify(catalog));
console.log(catalog.dataset.length);
