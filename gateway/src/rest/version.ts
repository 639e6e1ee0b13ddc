/** The NetBox API that Plinth speaks. */
export const API_VERSION = '4.6';

/** The newest release that NetBox's Terraform provider accepts without a warning. */
export const NETBOX_VERSION = '4.6.5';
