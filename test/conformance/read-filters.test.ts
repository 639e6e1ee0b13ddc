import { conformance } from '../harness/index.ts';

conformance('read-filters');
