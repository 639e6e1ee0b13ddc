FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack && mkdir /plinth && npm install --prefix /plinth --omit=dev ./plinth-*.tgz

FROM node:20-bookworm-slim
# git is for data sources. Debian 12 has no PostgreSQL 18, so that comes from PostgreSQL's own archive.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates git postgresql-common \
  && mkdir -p /etc/postgresql-common/createcluster.d \
  && echo 'create_main_cluster = false' >/etc/postgresql-common/createcluster.d/plinth.conf \
  && /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y \
  && apt-get install -y --no-install-recommends postgresql-18 \
  && rm -rf /var/lib/apt/lists/* && install -d -o node -g node -m 700 /data
COPY --from=build --chown=node /plinth /plinth
ENV PATH=/plinth/node_modules/.bin:$PATH PLINTH_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:8000/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["plinth"]
CMD ["serve", "--host", "0.0.0.0"]
