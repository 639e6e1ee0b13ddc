import { conformance } from '../harness/index.ts';

conformance('write-services');
