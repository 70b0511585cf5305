// What a secret source or resolver throws may quote a secret that never reached us, and so cannot be searched for.
// Any word may be a password. So it is the other way round: only the words that failures are told in are shown.
import { messageOf } from "./issue.js";
import { MASK } from "./redact.js";

const WORDS = new Set(
  `a aborted about access account address after again all allowed already an and any api application are argument
  as at attempt attempts authenticate authentication authorization authorized available backend bad be because
  been before blocked broken busy by call can can't cannot certificate changed check client closed code command
  configuration connect connected connection content could credential credentials data database decode decrypt
  deleted denied destroyed did directory disabled do does doesn't down during empty enabled encoding encrypted end
  endpoint entry environment error exceeded exist exists expected expired fail failed failure fetch field file
  find for forbidden format found from function gateway get given gone got handshake hang has have host http https
  id identity in input insufficient internal invalid is it item its json key keys later lease length limit load
  locked log login long lost malformed manager many member message missing must name needs network no none not
  null object of offline on only open operation or out parameter parse path perform permission permissions
  permitted please policy properties property provider providers quota rate reach reachable read reading ready
  refused region rejected request requests required reset resolve resource response retries retry returned revoked
  role rotated sealed secret secrets security server service session set sign signature socket specified status
  store string such supported temporarily text than that the there this throttled time timed timeout tls to token
  too try type unable unauthenticated unauthorized unavailable undefined unexpected unknown unreachable
  unsupported up url user valid value vault version was were when while with without write wrong yet you your`.split(
    /\s+/,
  ),
);

/** `403`, `10.0.0.1:8200`, `ECONNREFUSED` or `AccessDeniedException` */
const CODE =
  /^(?:\d{1,3}|\d+\.[\d.]+:\d+|E(?:CONN|NO|HOST|NET|AI_|TIMED|ACCES|PERM|PIPE)[A-Z]*|(?:[A-Z][a-z]+)*(?:Error|Exception))$/;

function isHarmless(word: string): boolean {
  const bare = word.replace(/^\(|[).,:;!?]+$/g, "");
  return WORDS.has(bare.toLowerCase()) || CODE.test(bare);
}

/** The error with all else masked, but for a `known` word. A parser quotes its input bare, so it gets no say at all. */
export function withoutValues(thrown: unknown, known = ""): Error {
  const { name } = Object(thrown);
  if (name === "SyntaxError" || name === "URIError") return new Error(`a ${name}, whose message may quote a secret`);
  const unquoted = messageOf(thrown).replace(/(?<!\w)(["'`]).*\1/gs, MASK);
  const words = unquoted.split(/\s+/).map((word) => (word === known || isHarmless(word) ? word : MASK));
  return new Error(words.filter((word, at) => word !== MASK || words[at - 1] !== MASK).join(" "));
}
