import { text, verbatim, type Message } from '../../platform/wording/words.js';
import { SCORE_SCOPE } from '../claims.js';
import type { Exchange } from './exchange.js';
import { html, table, type Html } from './html.js';
import type { Page } from './page.js';

const say = {
  title: text('Add Voluta to a learning platform', 'Adicionar o Voluta a uma plataforma de ensino'),
  otherLanguage: text('Português', 'English'),
  insecure: text(
    'These addresses are not HTTPS, so browsers will refuse the launch. Put Voluta behind TLS, and set VOLUTA_PUBLIC_URL.',
    'Estes endereços não são HTTPS, e os navegadores recusarão o acesso. Ponha o Voluta atrás de TLS e defina VOLUTA_PUBLIC_URL.',
  ),
  field: text('Field', 'Campo'),
  value: text('Value', 'Valor'),
  moodle: text(
    'Configure a tool manually, with LTI 1.3, a keyset URL, deep linking and grade sync, and show it in the activity chooser',
    'Configure manualmente uma ferramenta externa com LTI 1.3, URL do conjunto de chaves, deep linking e sincronização de notas, e exiba-a no seletor de atividades',
  ),
  canvas: text(
    'Add an LTI developer key, by its JSON URL. By hand, also let it update submission results, and give it the Assignment Selection placement with LtiDeepLinkingRequest',
    'Adicione uma chave de desenvolvedor LTI, pela URL do JSON. Se for manualmente, permita também que ela atualize os resultados dos envios e inclua o posicionamento Assignment Selection com LtiDeepLinkingRequest',
  ),
  then: text('Then register the platform', 'Depois, registre a plataforma'),
  register: text(
    'The platform now shows a client id and a deployment id. Send them, with its addresses and an admin key, to',
    'A plataforma passa a mostrar um client id e um id de implantação. Envie-os, com os endereços dela e uma chave de administrador, para',
  ),
};

type Field = readonly [name: Message, path: string];

const MOODLE: readonly Field[] = [
  [text('Tool URL', 'URL da ferramenta'), 'launch'],
  [text('Public keyset', 'Conjunto de chaves públicas'), 'jwks'],
  [text('Initiate login URL', 'URL de início de login'), 'login'],
  [text('Redirection URI(s)', 'URI(s) de redirecionamento'), 'launch'],
  [text('Content Selection URL', 'URL de seleção de conteúdo'), 'launch'],
];

const CANVAS: readonly Field[] = [
  [verbatim('JSON URL'), 'canvas.json'],
  [verbatim('Redirect URIs'), 'launch'],
  [verbatim('Target Link URI'), 'launch'],
  [verbatim('OpenID Connect Initiation Url'), 'login'],
  [verbatim('Public JWK URL'), 'jwks'],
];

export function setUpPage({ base, words }: Exchange): Page {
  const section = (name: string, how: Message, fields: readonly Field[]): Html => {
    const columns = [
      { title: say.field(words), cell: ([field]: Field) => field(words) },
      { title: say.value(words), cell: ([, path]: Field) => html`<code>${base}/lti/${path}</code>` },
    ];
    return html`<section>
      <h2>${name}</h2>
      ${table(how(words), columns, fields)}
    </section>`;
  };
  const other = words.pick('pt-BR', 'en');
  const body = html`<p><a href="?locale=${other}" lang="${other}">${say.otherLanguage(words)}</a></p>
    ${!base.startsWith('https:') && html`<p class="notice warn">${say.insecure(words)}</p>`}
    ${section('Moodle', say.moodle, MOODLE)} ${section('Canvas', say.canvas, CANVAS)}
    <section>
      <h2>${say.then(words)}</h2>
      <p>${say.register(words)} <a href="${base}/docs">POST /v1/lti/platforms</a>.</p>
    </section>`;
  return { title: say.title(words), body };
}

/** What Canvas reads to fill in a developer key. */
export function canvasConfiguration(base: string): object {
  const launch = { target_link_uri: `${base}/lti/launch` };
  const placements = ['assignment_selection', 'link_selection'].map((placement) => ({
    ...launch,
    placement,
    message_type: 'LtiDeepLinkingRequest',
  }));
  return {
    ...launch,
    title: 'Voluta',
    description: 'Assignments on centrifugal-pump installations',
    oidc_initiation_url: `${base}/lti/login`,
    public_jwk_url: `${base}/lti/jwks`,
    scopes: [SCORE_SCOPE],
    extensions: [
      {
        platform: 'canvas.instructure.com',
        domain: new URL(base).host,
        privacy_level: 'anonymous',
        settings: { text: 'Voluta', placements },
      },
    ],
  };
}
