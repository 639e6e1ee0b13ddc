import { admitted, PlinthError, type Runtime, visibleImage } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import { errorAnswer } from '../rest/errors.ts';

/** Uploaded images, for those who may view an object that has them. */
export function mediaRoutes(app: FastifyInstance, runtime: Runtime): void {
  app.get<{ Params: { '*': string } }>('/media/*', async (request, reply) => {
    try {
      const context = await request.context();
      await admitted(context, {});
      const image = await visibleImage(context, request.params['*']);
      if (!image) throw new PlinthError('NOT_FOUND', 'There is no such image.');
      return await reply
        .type(`image/${image.format}`)
        .header('x-content-type-options', 'nosniff')
        .header('cache-control', 'private, no-cache')
        .send(image.bytes);
    } catch (error) {
      const { status, body } = errorAnswer(error, undefined, {
        runtime,
        request: { id: request.id, origin: '' },
      });
      return reply.code(status).send(body);
    }
  });
}
