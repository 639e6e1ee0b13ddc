// Records today's APIs as released, so that a test holds later changes to them.
import { recordRelease } from './released-api.ts';

recordRelease();
