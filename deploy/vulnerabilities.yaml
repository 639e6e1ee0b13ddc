# Advisories against locked dependencies that have been assessed, as OpenVEX statements. The build
# puts them in dist/openvex.json, and fails if `package` is no longer in the lock file.
- package: esbuild@0.18.20
  vulnerability: { name: GHSA-67mh-4wv8-2f99 }
  status: not_affected
  justification: vulnerable_code_not_in_execute_path
  impact_statement: >-
    The fault is in esbuild's development server, which Plinth never starts. This copy comes with
    @esbuild-kit/core-utils under drizzle-kit, which does not start it either.

- package: uuid@9.0.1
  vulnerability: { name: GHSA-w5hq-g745-h8pq, aliases: [CVE-2026-41907] }
  status: not_affected
  justification: vulnerable_code_not_in_execute_path
  impact_statement: >-
    The fault is in v3(), v5() and v6() when they are given a buffer. The only dependent,
    @apollo/federation-internals, calls v1() without arguments and nothing else.

- package: '@fastify/static@8.3.0'
  vulnerability: { name: GHSA-pr96-94w5-mx2h }
  status: not_affected
  justification: vulnerable_code_not_in_execute_path
  impact_statement: The fault is in the listing of folders, which Plinth does not switch on.

- package: '@fastify/static@8.3.0'
  vulnerability: { name: GHSA-8pvw-jcv7-9cmj, aliases: [CVE-2026-7120] }
  status: not_affected
  justification: vulnerable_code_not_in_execute_path
  impact_statement: The fault lets a path slip past the option allowedPath, which Plinth does not use.

- &route-guards
  package: '@fastify/static@8.3.0'
  vulnerability: { name: GHSA-x428-ghpx-8j92 }
  status: not_affected
  impact_statement: >-
    The fault reaches files inside the served folder that a route guards. Plinth serves one folder
    this way, with the console's public scripts, styles and fonts, and guards none of it.

- <<: *route-guards
  vulnerability: { name: GHSA-83w8-p2f5-377r }
