import { conformance } from '../harness/index.ts';

conformance('write-dcim-cabling');
