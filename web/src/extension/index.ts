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
export { ApiError, signIn, authorisedFetch, authorization } from '../api/session.ts';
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
export { isPartlyHidden, useMayEach } from '../catalog/permitted.ts';
export { useName } from '../catalog/names.ts';
export { keyOfContentType, selectionOf, unionSelection } from '../catalog/selection.ts';
export type * from '../catalog/types.ts';
export { deleteObjects, saveObjects } from '../catalog/writes.ts';
export { filledIn } from '../details/tabs.ts';
export { errorOf, refusal } from '../forms/drafts.ts';
export { FormPage } from '../forms/form-page.tsx';
export { FormDialog } from '../forms/form-dialog.tsx';
export { Choose } from '../forms/choose.tsx';
export { FieldControl } from '../forms/controls.tsx';
export { controlLabels, listOf, typeOptions } from '../forms/labels.ts';
export type { Draft, Drafts } from '../forms/drafts.ts';
export { ObjectForm } from '../forms/object-form.tsx';
export { ObjectPicker } from '../forms/object-picker.tsx';
export { DeleteDialog } from '../lists/delete-dialog.tsx';
export { ObjectList } from '../lists/object-list.tsx';
export { ShortList } from '../lists/short-list.tsx';
export { EditRow, RowAction } from '../lists/row-action.tsx';
export { PAGE_SIZES, Pager, usePaging } from '../lists/pager.tsx';
export { here, useUrlParams } from '../lists/url-params.ts';
export { Dialog } from '../ui/dialog.tsx';
export { notify } from '../ui/notices.tsx';
export { Card, Facts, LinkButton, Page } from '../ui/page.tsx';
export { Scroller } from '../ui/scroller.tsx';
export { saveFile } from '../ui/save-file.ts';
export { Empty, Failure, Loaded, Loading, Pending } from '../ui/states.tsx';
export { ChoiceBadge, inkOn, Time, tinted, UsageBar } from '../values/badges.tsx';
export { FieldValue } from '../values/field-value.tsx';
export { ExternalLink, ObjectLink } from '../values/links.tsx';
export { Markdown } from '../values/markdown.tsx';
export { Picture, useMedia } from '../values/picture.tsx';
export type * from './feature.ts';
export { ActionButton } from '../ui/action-button.tsx';
