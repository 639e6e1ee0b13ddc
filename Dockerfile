FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack && mkdir /plinth && npm install --prefix /plinth --omit=dev ./plinth-*.tgz

FROM node:20-bookworm-slim
# git is for data sources.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates git \
  && rm -rf /var/lib/apt/lists/* && install -d -o node -g node -m 700 /data
COPY --from=build --chown=node /plinth /plinth
ENV PATH=/plinth/node_modules/.bin:$PATH PLINTH_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:8000/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["plinth"]
CMD ["serve", "--host", "0.0.0.0"]
