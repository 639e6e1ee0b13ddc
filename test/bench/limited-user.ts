import { createToken, createUser } from '@plinth/identity';
import { type Context, createObjects, deleteObjects } from '@plinth/kit';
import { modelOf } from '@plinth/schema';

/** Gives the work the token of a user who may view one site, and removes the user afterwards. */
export async function withUserOfSite(
  context: Context,
  slug: string,
  work: (authorization: string) => Promise<void>,
) {
  const [users, permissions] = [modelOf('users.user'), modelOf('users.objectpermission')];
  const oneSite = {
    'dcim.site': { slug },
    'dcim.rack': { site__slug: slug },
    'dcim.device': { site__slug: slug },
    'dcim.interface': { device__site__slug: slug },
    'ipam.ipaddress': { interface__device__site__slug: slug },
  };
  const user = await createUser(context, {
    username: `bench-${Date.now()}`,
    password: `Bench-${crypto.randomUUID()}`,
  });
  const granted = await createObjects(
    context,
    permissions,
    Object.entries(oneSite).map(([type, constraints]) => ({
      name: `bench ${type}`,
      object_types: [type],
      actions: ['view'],
      constraints,
      users: [user.id],
    })),
  );
  try {
    await work((await createToken(context, { userId: user.id })).authorization);
  } finally {
    const ids = granted.map(({ id }) => id);
    await deleteObjects(context, permissions, ids);
    await deleteObjects(context, users, [user.id]);
  }
}
