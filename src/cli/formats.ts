import type { Command } from 'commander';
import { nodeHost } from '../node/host.js';
import { loadRegistry } from '../registry/load.js';
import { list } from './flags.js';
import { print } from './standard-output.js';

function columns(rows: string[][]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return rows.map((row) => `${line(row).trimEnd()}\n`).join('');
}

export function register(program: Command): void {
  program
    .command('formats')
    .description('list the formats, their syntaxes, and the profiles')
    .option('--plugin <file>', 'list what this plug-in adds too; can be repeated', list)
    .action(async ({ plugin }: { plugin?: string[] }) => {
      const registry = await loadRegistry(nodeHost(), plugin);
      const [all, profiles] = [registry.formats, await registry.allProfiles()];
      const yes = (able: unknown): string => (able ? 'yes' : '');
      const formats = all.map(({ name, title, reader, writer }) => [name, yes(reader), yes(writer), title]);
      const syntaxes = all.flatMap(({ name, syntaxes: names }) => (names ? [[name, names.join(', ')]] : []));
      const tables = [
        [['FORMAT', 'READS', 'WRITES', ''], ...formats],
        [['FORMAT', '--syntax, DEFAULT FIRST'], ...syntaxes],
        [['PROFILE', ''], ...profiles.map(({ name, title }) => [name, title])],
      ];
      return print([tables.map(columns).join('\n')]);
    });
}
