import { fileURLToPath } from 'node:url';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { GRAPHQL_PATH } from '../platform/graphql/route.js';
import { openApiDocument } from '../platform/openapi/document.js';
import type { Operation } from '../platform/operations/operation.js';

const FIRST_QUERY = `{
  operatingPoint(input: {
    system: { staticHead: "5 m", discharge: [{ length: "30 m", diameter: "25 mm", material: "pvc" }] }
    pumps: { model: "schneider-bc-98" }
  }) {
    flow
    head
    units { flow head }
  }
}
`;

const EXPLORER_SCRIPT = `ReactDOM.createRoot(document.getElementById('explorer')).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({ url: location.pathname, enableIncrementalDelivery: false }),
    defaultQuery: ${JSON.stringify(FIRST_QUERY)},
  }),
);`;

const EXPLORER = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Voluta GraphQL</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="assets/graphiql/graphiql.min.css" />
  </head>
  <body style="margin: 0">
    <div id="explorer" style="height: 100vh"></div>
    <script src="assets/graphiql/react.production.min.js"></script>
    <script src="assets/graphiql/react-dom.production.min.js"></script>
    <script src="assets/graphiql/graphiql.min.js"></script>
    <script src="assets/explorer.js"></script>
  </body>
</html>`;

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src data:; frame-ancestors 'self'";

/** Serves /docs, the GraphQL explorer, and the files under /assets that pages load. None needs a CDN. */
export function serveApiPages(app: NestFastifyApplication, operations: readonly Operation[]): void {
  const fastify = app.getHttpAdapter().getInstance();
  app.useStaticAssets({ root: fileURLToPath(new URL('../assets', import.meta.url)), prefix: '/assets/' });
  fastify.get('/assets/explorer.js', (_, reply) => reply.type('text/javascript').send(EXPLORER_SCRIPT));

  fastify.addHook('onRequest', (request, reply, next) => {
    if (request.method === 'POST') return next();
    const route = request.routeOptions.url;
    if (route?.startsWith('/docs')) reply.header('content-security-policy', POLICY);
    const wantsExplorer = route === GRAPHQL_PATH && request.method === 'GET' && !('query' in (request.query as object));
    if (!wantsExplorer) return next();
    void reply.header('content-security-policy', POLICY).type('text/html; charset=utf-8').send(EXPLORER);
  });

  SwaggerModule.setup('docs', app, openApiDocument(operations) as unknown as OpenAPIObject, {
    customSiteTitle: 'Voluta API',
    jsonDocumentUrl: 'openapi.json',
    yamlDocumentUrl: 'openapi.yaml',
    swaggerOptions: { validatorUrl: null, defaultModelsExpandDepth: 0 },
  });
}
