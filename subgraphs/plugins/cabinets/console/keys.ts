export const BASE = '/plugins/cabinet-view';
export const MOUNT = 'cabinet_view.mount';
export const PLACEMENT = 'cabinet_view.placement';
export const DEVICE_PROFILE = 'cabinet_view.devicemountprofile';
export const MODULE_PROFILE = 'cabinet_view.modulemountprofile';
