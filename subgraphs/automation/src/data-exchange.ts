import type { Subgraph } from '@plinth/kit';
import { ApplyResolver } from './apply/resolver.ts';
import { DeviceTypeLibraryResolver } from './device-types/resolver.ts';
import { ExportResolver } from './export/resolver.ts';
import { HistoryResolver } from './history/resolver.ts';
import { ImportResolver } from './import/resolver.ts';
import { UndoResolver } from './undo/resolver.ts';

export { reportOn } from './change-reports/report.ts';
export type { ChangeReport, FileInput, ObjectDifference } from './change-reports/types.ts';
export { download } from './export/download.ts';
export { describeProblem, type FileProblem } from './files/problems.ts';
export { withProgress } from './import/progress.ts';
export { typeNamed } from './import/type-names.ts';

/** Data in and out, and back in time. */
export const exchangeResolvers: Required<Subgraph>['resolvers'] = [
  ImportResolver,
  ExportResolver,
  DeviceTypeLibraryResolver,
  ApplyResolver,
  UndoResolver,
  HistoryResolver,
];
