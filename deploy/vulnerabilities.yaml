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
