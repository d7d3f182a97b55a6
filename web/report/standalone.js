import { reportIn } from './packed.js';
import { renderReport } from './report.js';

renderReport(document.getElementById('report'), reportIn(document));
