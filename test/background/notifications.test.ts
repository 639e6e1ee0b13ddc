import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Settings } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { sendMail } from '../../subgraphs/automation/src/mail/smtp.ts';
import { type Client, usePlinth } from '../harness/index.ts';
import { certificateIn, ruleFor, useFolder } from './receiver.ts';
import { settled, until } from './waiting.ts';

const certificate = await certificateIn(useFolder());

function mailServer(options: object = {}) {
  const mails: { to: string[]; secure: boolean; user?: string; body: string }[] = [];
  const server = new SMTPServer({
    ...certificate.tls,
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) => done(null, { user: `${username}:${password}` }),
    async onData(stream, { envelope, secure, user }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      mails.push({ to, secure, user, body: await text(stream) });
      done();
    },
    ...options,
  }).on('error', () => {});
  const listening = once(server.listen(0, '127.0.0.1'), 'listening');
  const settings = () => ({
    EMAIL_SERVER: '127.0.0.1',
    EMAIL_PORT: String((server.server.address() as AddressInfo).port),
    EMAIL_CA_FILE: certificate.path,
    EMAIL_USERNAME: 'plinth',
    EMAIL_PASSWORD: 'word',
  });
  return { mails, listening, settings, close: () => server.close() };
}

const smtp = mailServer();
beforeAll(() => smtp.listening);
afterAll(smtp.close);
const plinth = usePlinth({
  env: () => ({ ...smtp.settings(), ADMINS: 'ops@plinth.test', LOG_LEVEL: 'silent' }),
});

const inbox = async (user: Client) =>
  (await user.rest('GET', '/api/extras/notifications/')).body.results;
const mailsTo = (address: string) => smtp.mails.filter(({ to }) => to.includes(address));

async function subscriber(site: { id?: unknown }, fields: object) {
  const user = await plinth.as(fields as never);
  const wish = { object_type: 'dcim.site', object_id: site.id, user: user.user.id };
  await user.create('extras.subscription', wish);
  return user;
}

it('tells a subscriber of changes and of the deletion, also by encrypted mail', async () => {
  const site = await plinth.create('dcim.site', { name: 'Oslo' });
  const user = await subscriber(site, {
    email: 'a@plinth.test',
    grants: { 'dcim.site': ['view'] },
  });
  await plinth.update('dcim.site', site.id, { description: 'new' });
  const [first] = await inbox(user);
  expect(first).toMatchObject({ event_type: 'object_updated', display: 'Oslo', read: null });
  await settled(plinth);
  expect(mailsTo('a@plinth.test')).toMatchObject([
    { secure: true, user: 'plinth:word', body: expect.stringContaining(`/dcim/sites/${site.id}/`) },
  ]);
  await user.update('extras.notification', first.id, { read: new Date().toISOString() });
  await plinth.remove('dcim.site', site.id);
  expect(await inbox(user)).toMatchObject([
    { event_type: 'object_deleted', display: 'Oslo', read: null },
  ]);
});

it('does not name an object to a subscriber who may not view it', async () => {
  const site = await plinth.create('dcim.site', { name: 'Bunker' });
  const user = await subscriber(site, { email: 'b@plinth.test' });
  await plinth.update('dcim.site', site.id, { description: 'new' });
  await plinth.remove('dcim.site', site.id);
  await settled(plinth);
  expect(mailsTo('b@plinth.test')).toHaveLength(2);
  expect(JSON.stringify([await inbox(user), mailsTo('b@plinth.test')])).not.toContain('Bunker');
});

it("notifies each user and group member of a rule's notification group once", async () => {
  const group = await plinth.create('users.group');
  const member = { groups: [group.id], grants: { 'dcim.region': ['view'] } };
  const [both, inGroup, other] = [
    await plinth.as(member),
    await plinth.as(member),
    await plinth.as(),
  ];
  const audience = { users: [both.user.id], groups: [group.id] };
  const target = await plinth.create('extras.notificationgroup', audience);
  const action = { action_type: 'notification', action_object_type: 'extras.notificationgroup' };
  await plinth.create('extras.eventrule', ruleFor(target, 'dcim.region', action));
  const { name } = await plinth.create('dcim.region');
  await settled(plinth);
  const told = [{ event_type: 'object_created', display: name }];
  expect(await Promise.all([both, inGroup, other].map(inbox))).toMatchObject([told, told, []]);
});

it('mails an internal error to ADMINS', async () => {
  const { db } = plinth.runtime;
  await db.rows(sql`alter table ipam_rir rename to mislaid`);
  const { status, headers } = await plinth.rest('GET', '/api/ipam/rirs/');
  await db.rows(sql`alter table mislaid rename to ipam_rir`);
  expect(status).toBe(500);
  const { body } = await until(() => mailsTo('ops@plinth.test')[0]);
  expect(body.replaceAll('=\r\n', '')).toContain(headers.get('x-request-id'));
});

it.each([
  ['sends over implicit TLS', { secure: true }, { EMAIL_SECURITY: 'tls' }, 1],
  ['sends nothing where STARTTLS is missing', { disabledCommands: ['STARTTLS'] }, {}, 0],
  ['sends nothing to an unknown certificate', {}, { EMAIL_CA_FILE: '' }, 0],
])('%s', async (_, options, more, count) => {
  const server = mailServer(options);
  onTestFinished(server.close);
  await server.listening;
  const settings = new Settings({ ...server.settings(), ...more });
  const mail = { to: ['c@plinth.test'], subject: 'Hello', text: 'There' };
  const [{ status }] = await Promise.allSettled([sendMail({ ...plinth.runtime, settings }, mail)]);
  expect([status, server.mails.length]).toEqual([count ? 'fulfilled' : 'rejected', count]);
});

it('names the object of a notification that is written through the API, if its author sees it', async () => {
  const site = await plinth.create('dcim.site', { name: 'Tromsø' });
  const blind = await plinth.as({ grants: { 'extras.notification': ['add', 'view'] } });
  const displayFor = async (who: Client, user: number) => {
    const about = { object_type: 'dcim.site', object_id: site.id, event_type: 'object_updated' };
    return (await who.rest('POST', '/api/extras/notifications/', { ...about, user })).body.display;
  };
  expect(await displayFor(plinth, 1)).toBe('Tromsø');
  expect(await displayFor(blind, blind.user.id)).toBe('');
});
