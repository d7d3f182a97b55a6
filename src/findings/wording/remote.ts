import type { Wording } from './entry.js';

/** Findings about harvests and loads. */
export const REMOTE_WORDING = {
  'harvest-record-lost': {
    kind: 'unreadable',
    severity: 'error',
    text: 'The server lists this, but it could not be fetched. {detail}',
  },
  'harvest-short': {
    kind: 'unreadable',
    severity: 'error',
    text: 'The server announced {detail}. Harvest again, and tell its operator if the gap stays.',
  },
  'harvest-paging-loop': {
    kind: 'unreadable',
    severity: 'error',
    text: "The server's paging runs in a loop: {detail}. Each record that it gave was taken once, but more may exist.",
  },
  'harvest-paging-limit': {
    kind: 'unreadable',
    severity: 'error',
    text: 'The server has a limit of {detail} for one query, and narrower queries did not reach the rest. Harvest it in parts, each with its own constraint.',
  },
  'harvest-end-unconfirmed': {
    kind: 'unreadable',
    severity: 'warning',
    text: 'The source may have broken off here: {detail}. It gives no total that would tell.',
  },
  'harvest-other-types': {
    kind: 'dropped',
    severity: 'warning',
    text: 'Packages that are not datasets were left out: {detail}. To take them, add dataset_type=NAME or fq=dataset_type:* to the address.',
  },
  'harvest-harmless-loop': {
    kind: 'repaired',
    severity: 'warning',
    text: "The server's links run in a loop: {detail}. Every record had arrived by then.",
  },
  'harvest-repeats': {
    kind: 'repaired',
    severity: 'info',
    text: 'The server gave {detail} more than once. Each was taken once.',
  },
} as const satisfies Record<string, Wording>;
