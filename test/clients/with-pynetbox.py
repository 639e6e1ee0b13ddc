"""Uses a server as a script would, and prints what it saw as JSON."""

import json
import sys

import pynetbox

url, token = sys.argv[1:]
api = pynetbox.api(url, token=token)
seen = {"version": api.version, "status": api.status()["netbox-version"]}

seen["sites"] = len(list(api.dcim.sites.all()))
seen["filtered"] = sorted(site.slug for site in api.dcim.sites.filter(name__isw="DM-A"))
seen["untenanted"] = api.dcim.sites.count(tenant_id="null") < seen["sites"]
seen["choices"] = [choice["value"] for choice in api.dcim.sites.choices()["status"]]

threaded = pynetbox.api(url, token=token, threading=True)
seen["threaded"] = len({port.id for port in threaded.dcim.interfaces.filter(limit=200, name__empty=False)})
seen["interfaces"] = api.dcim.interfaces.count()

# The brief form has no status, so pynetbox follows the object's URL for it.
seen["followed"] = api.dcim.devices.get(1).site.status.label

site = api.dcim.sites.create(name="Scripted", slug="scripted", region={"slug": "europe"})
site.description = "Changed"
seen["saved"] = site.save() and api.dcim.sites.get(slug="scripted").description
try:
    api.dcim.sites.create(name="Scripted", slug="scripted")
except pynetbox.RequestError as error:
    seen["duplicate"] = error.req.status_code
seen["deleted"] = site.delete() and api.dcim.sites.get(site.id) is None

prefix = api.ipam.prefixes.create(prefix="198.51.100.0/30")
seen["allocated"] = [one.address for one in prefix.available_ips.create([{}, {}])]
try:
    prefix.available_ips.create()
except pynetbox.AllocationError:
    seen["full"] = True

print(json.dumps(seen))
