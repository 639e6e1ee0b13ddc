import { byLink, type ParamFilter, type PathField, via } from '../../declare/index.ts';

export const PLACES = ['dcim.region', 'dcim.sitegroup', 'dcim.site', 'dcim.location'] as const;

/** The places that follow from a link to a region, site group, site or location. */
export function placesOf(
  scope: string,
  reverse?: string,
): Record<'location' | 'site' | 'region' | 'site_group', PathField> {
  return {
    location: via(`${scope}_location`, { reverse }),
    site: via([`${scope}_site`, `${scope}_location__site`], { reverse }),
    region: via([`${scope}_region`, 'site__region'], { reverse }),
    site_group: via([`${scope}_sitegroup`, 'site__group'], { reverse }),
  };
}

/** Filters by the site at the end of a path, and by the regions and groups that hold that site. */
export function siteFilters(site: string): Record<string, ParamFilter> {
  return {
    ...byLink('region', `${site}__region__lineage`),
    ...byLink('site_group', `${site}__group__lineage`),
    ...byLink('site', site),
  };
}
