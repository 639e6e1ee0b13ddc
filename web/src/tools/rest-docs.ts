import SwaggerUI from 'swagger-ui-dist/swagger-ui-es-bundle.js';
import 'swagger-ui-dist/swagger-ui.css';

SwaggerUI({
  dom_id: '#root',
  url: '/api/schema/',
  docExpansion: 'none',
  filter: true,
  defaultModelsExpandDepth: -1,
  // Its default sends the document to a validator on the internet.
  validatorUrl: null,
});
