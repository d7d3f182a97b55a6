import type { Wording } from './entry.js';

/** Findings about spreadsheets. */
export const TABLE_WORDING = {
  'row-above-header': {
    kind: 'dropped',
    severity: 'info',
    text: '{value} stands above the header, so it is not read.',
  },
  'sheet-not-read': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The sheet {value} lists datasets too, but only "{detail}" is read. Choose it with --sheet.',
  },
  'sheet-passed-over': {
    kind: 'dropped',
    severity: 'info',
    text: 'The sheet {value} has no datasets under a header, so it is not read.',
  },
  'sheet-hidden': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The sheet {value} is hidden, so it is not read. Show it, or add --hidden.',
  },
  'rows-hidden': {
    kind: 'dropped',
    severity: 'warning',
    text: 'Rows that are hidden or filtered out are not read: {detail}. Show them, or add --hidden.',
  },
  'columns-hidden': {
    kind: 'dropped',
    severity: 'warning',
    text: 'Columns that are hidden are not read: {detail}. Show them, or add --hidden.',
  },
  'cells-hidden': {
    kind: 'dropped',
    severity: 'warning',
    text: 'Cells that are hidden by their format or by merging are not read: {detail}. Show them, or add --hidden.',
  },
  'row-of-hidden-dataset': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The row shows only a distribution of a dataset that is hidden, so it is not read. Show the dataset, or add --hidden.',
  },
  'access-level-hidden': {
    kind: 'inferred',
    severity: 'warning',
    text: 'A hidden cell gives this dataset an access level, and not as public. That counts, though nothing else that is hidden is read. Show the cell, or add --hidden.',
  },
  'access-not-answered': {
    kind: 'inferred',
    severity: 'warning',
    text: 'Other datasets have a yes in {field} and this one has no answer, so it is not taken for public. Enter yes or no.',
  },
  'column-access-level': {
    kind: 'inferred',
    severity: 'info',
    text: 'The column {value} is read as the access level.',
  },
  'column-without-levels': {
    kind: 'violation',
    severity: 'warning',
    text: 'The column {value} holds no known access level, so it withholds nothing. If it does say who may see a dataset, head it "Access Level".',
  },
  'column-unknown': {
    kind: 'repaired',
    severity: 'info',
    text: "The header {value} names no field, so the column is taken for a key of the publisher's own.",
  },
  'column-misspelt': {
    kind: 'repaired',
    severity: 'warning',
    text: 'The header {value} names no field, so the column is taken for a key of the publisher\'s own. Did you mean "{detail}"?',
  },
  'column-repeated': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is {value}, but {detail} already gives that field. Rename one of the columns.',
  },
  'cell-without-header': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} stands in a column with no header. Name the column, or clear the cell.',
  },
  'row-width': {
    kind: 'violation',
    severity: 'warning',
    text: 'The row has {detail}. Check that its values stand under the right headers, and that it is whole.',
  },
  'row-continues': {
    kind: 'repaired',
    severity: 'info',
    text: 'The row holds only a distribution, so it goes with the dataset above. Give it that identifier, so that sorting is safe.',
  },
  'cells-differ': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is {value} here, but {detail} already gives this dataset another. Make them agree, or give each dataset its own identifier.',
  },
  'cell-stray-quote': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} goes on after its closing quote. Put quotes around the whole cell, and double those inside it.',
  },
  'cell-half-character': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} holds half of a Unicode character, which is written as U+FFFD. Type the character again: {value}.',
  },
  'cell-error': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} holds the spreadsheet error {value}. Correct the formula, or type the value.',
  },
  'cell-formula-without-result': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is a formula whose result was not saved. Open the workbook in a spreadsheet program and save it again.',
  },
  'cell-not-json': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} must be JSON, as its header says.',
  },
  'cell-rounded': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} looks like a long number that a spreadsheet program has rounded. Format the column as text and enter it again.',
  },
  'cell-link-not-read': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} takes the text of its cell, so the hyperlink to {value} is not read.',
  },
  'cell-label-not-read': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} takes the hyperlink of its cell, so the text {value} is not read.',
  },
  'organization-parents': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} is read as an organization and its parents. If it is one name, put double quotes around it.',
  },
  'date-is-serial': {
    kind: 'violation',
    severity: 'warning',
    text: "{value} in {field} looks like a spreadsheet's count of days. Format the column as dates and save it again.",
  },
  'date-order-unknown': {
    kind: 'violation',
    severity: 'warning',
    text: 'Dates in {field} such as {value} could have the day or the month first, and {detail}. Say which with --date-order dmy or --date-order mdy.',
  },
  'date-order-contradicted': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} does not fit --date-order {detail}. Check the other dates of the column.',
  },
} as const satisfies Record<string, Wording>;
