import { conformance } from '../harness/index.ts';

conformance('write-ipam');
