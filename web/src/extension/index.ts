export { Link, useLocation } from 'wouter';
export { navigate } from 'wouter/use-browser-location';
export {
  type Data,
  mutate,
  onWrite,
  refresh,
  request,
  useAction,
  useData,
  type Write,
} from '../api/client.ts';
export { ApiError, authorisedFetch, authorization } from '../api/session.ts';
export {
  allTypes,
  can,
  capitalised,
  counted,
  findType,
  me,
  pathOf,
  queryString,
  typeNamed,
  usePreference,
} from '../catalog/catalog.ts';
export { fieldOf, loadType, meaningfulFields, useType } from '../catalog/details.ts';
export { useName } from '../catalog/names.ts';
export { keyOfContentType, selectionOf, unionSelection } from '../catalog/selection.ts';
export type * from '../catalog/types.ts';
export { deleteObjects, saveObjects } from '../catalog/writes.ts';
export { Choose } from '../forms/choose.tsx';
export { controlLabels, FieldControl } from '../forms/controls.tsx';
export type { Draft, Drafts } from '../forms/drafts.ts';
export { ObjectForm } from '../forms/object-form.tsx';
export { ObjectPicker } from '../forms/object-picker.tsx';
export { DeleteDialog } from '../lists/delete-dialog.tsx';
export { ObjectList } from '../lists/object-list.tsx';
export { Pager, usePaging } from '../lists/pager.tsx';
export { useUrlParams } from '../lists/url-params.ts';
export { Dialog } from '../ui/dialog.tsx';
export { notify } from '../ui/notices.tsx';
export { Card, Facts, LinkButton, Page } from '../ui/page.tsx';
export { saveFile } from '../ui/save-file.ts';
export { Empty, Failure, Loaded, Loading } from '../ui/states.tsx';
export { ChoiceBadge, inkOn, Time, UsageBar } from '../values/badges.tsx';
export { FieldValue } from '../values/field-value.tsx';
export { ExternalLink, ObjectLink } from '../values/links.tsx';
export { Markdown } from '../values/markdown.tsx';
export { Picture, useMedia } from '../values/picture.tsx';
export type * from './feature.ts';
