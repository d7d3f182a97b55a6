import { fstatSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { nodeHost } from '../node/host.js';
import { pathsAt } from '../node/inputs.js';
import { jobOf } from '../pipeline/job.js';
import { isYamlFile } from '../syntax/user-files.js';
import { identityAt, identityOf, isSameFile } from './paths.js';

/** Flags that name a file to write. Any other flag that names a file names one to read. */
const WRITTEN = ['report', 'changes', 'state'];

/** `catalog` for what is converted or checked, `setting` for a mapping, shapes, a config file and the like. */
export type Role = 'catalog' | 'setting';

/** The values of a command's flags that take a file, such as `--shapes <file>` and `--x <key=file>`. */
async function settingPaths(command: Command): Promise<string[]> {
  const options = command.options.filter((one) => one.flags.endsWith('file>') && !WRITTEN.includes(one.name()));
  const textsIn = (value: unknown): string[] => {
    if (typeof value === 'string') return [value];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
  };
  return [
    ...options.flatMap((option) => textsIn(command.getOptionValue(option.attributeName()))),
    ...(await extensionPaths(command.opts())),
  ];
}

type Extensions = Partial<Record<'mapping' | 'to' | 'profile', string> & { plugin: string[] }>;

/** The user's mappings, profiles and plug-ins, with the files that they name in turn. */
export async function extensionPaths({ mapping, to, profile, plugin: plugins }: Extensions): Promise<string[]> {
  const files = { mapping, to: isYamlFile(to) ? to : undefined, profile: isYamlFile(profile) ? profile : undefined };
  return [...(await jobOf({ ...files, plugins }, nodeHost())).registry.paths];
}

function identityOfDescriptor(descriptor: 0 | 1): string | undefined {
  const stats = fstatSync(descriptor, { bigint: true });
  return stats.isFile() && stats.size > 0 ? identityOf(`/dev/fd/${descriptor}`, stats) : undefined;
}

/** The files that a command reads, under whatever name. They are listed only when a result would replace something. */
export class InputFiles {
  #roles: Map<string | undefined, Role> | undefined;

  private constructor(
    private readonly command: Command,
    private readonly settings: string[],
  ) {}

  static async of(command: Command): Promise<InputFiles> {
    return new InputFiles(command, await settingPaths(command));
  }

  #roleOf(identity: string | undefined): Role | undefined {
    if (identity === undefined) return undefined;
    const { args } = this.command;
    const identitiesAt = (input: string) =>
      input === '-' ? [identityOfDescriptor(0)] : pathsAt(input).map(identityAt);
    this.#roles ??= new Map([
      ...args.flatMap(identitiesAt).map((one) => [one, 'catalog'] as const),
      ...this.settings.map((path) => [identityAt(path), 'setting'] as const),
    ]);
    return this.#roles.get(identity);
  }

  /** What would be lost with this name: it is an input, or a folder that holds one. A symbolic link is neither. */
  roleAt(path: string): Role | undefined {
    const stats = lstatSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats?.isFile() ? this.#roleOf(identityOf(path, stats)) : undefined;
    const roles = new Set(readdirSync(path).map((name) => this.roleAt(join(path, name))));
    return (['catalog', 'setting'] as const).find((role) => roles.has(role));
  }

  /** Only `-o` may name an input. Refuses any other result that would land on one, or on another result. */
  checkPlaces(): void {
    const pathOf = (name: string) => this.command.getOptionValue(name) as string | undefined;
    const output = pathOf('output');
    const taken = output === undefined || output === '-' ? [] : [output];
    for (const name of WRITTEN) {
      const path = pathOf(name);
      if (path === undefined) continue;
      if (this.#roleOf(identityAt(path)) || taken.some((other) => isSameFile(other, path)))
        throw new CrosswalkError(
          `--${name} would write over ${path}, which this run reads or writes. Name another file.`,
        );
      taken.push(path);
    }
    const printsResult = this.command.options.some(({ long }) => long === '--output') && (output ?? '-') === '-';
    if (printsResult && this.#roleOf(identityOfDescriptor(1)))
      throw new CrosswalkError('Standard output leads into a file that this run reads. Name the file with -o.');
  }
}
