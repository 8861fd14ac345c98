// Headings that count only where none in `COLUMNS` does. A list that opens without them therefore keeps its columns.
import { fold } from '../cells/cell';
import type { Field } from '../options';
import { UNIT_BY_WORD } from '../time/units';
import { JOB_WORDS, type Meaning, meaningOf, wordsOf } from './headings';

/** For each field, patterns of a whole heading without its spaces, punctuation and unit; a line for each language. */
const PATTERNS: Partial<Record<Field, string>> = {
  id: `(?:wo|mo|(?:work|production|prod|manufacturing|shop|sales|job)order|ticket)(?:id|no|nr|num|number)? issuekey
    (?:fertigungs|produktions)auftrag
    (?:numero|no?|id|codigo)?(?:d[aeo])?(?:pedido|ordem|tarefa)(?:id|deproducao|deservico)?
    (?:生产)?(?:订单|訂單|工单|工單|任务|作业|工件)(?:编号|編號|号|號|名称|id)?
    (?:注文|受注|製造|指図|オーダー?|ジョブ|タスク)(?:番号|名|id|no)? 製番 作業名
    (?:номер|n?o)?(?:заказа?|задач[аи]|задани[ея]|работ[аы])`,
  release: `(?:materials?|mat|parts?)(?:eta|arrival|availability|available|ready|in|due)(?:date|time)?
    (?:data|tempo)?(?:d[ae])?(?:liberacao|chegada|disponibilidade)(?:d[eo]material)?
    (?:到达|到達|释放|就绪|到料|可开工|最早开始|最早开工)(?:日期|时间|時間)
    (?:到着|入荷|リリース|着手可能|開始可能)(?:予定)?(?:日|日時|時刻)
    (?:дата|время|момент)?(?:поступлени[ея]|прибыти[ея])(?:материала)?`,
  duration: `(?:original|time|work|effort)estimated?
    (?:est|estimated|planned|standard|budgeted|required|total|run|labou?r|machine|machining|production|operation|work)+(?:time|duration|effort)
    (?:vorgabe|plan|lauf|fertigungs|arbeits)zeit aufwand
    (?:tempo|duracao)(?:d[aeo])?(?:processamento|processo|producao|execucao|operacao|usinagem|estimad[ao]|previst[ao])
    (?:预计|预估|标准|计划|所需)?(?:(?:加工|处理|生产|作业|持续)(?:时间|时长|工时)|工时|工期|耗时|时长)
    (?:予定|標準|見積)?(?:(?:加工|処理|作業|所要|生産)時間|工数)
    (?:длительность|продолжительность|трудоемкость)(?:обработки|выполнения)? время(?:обработки|выполнения|работы)`,
  due: `(?:requested|required|promised|planned|scheduled|confirmed|customer|target|order|job)*(?:ship|shipping|shipment|dispatch|despatch|delivery|due)(?:date|time|by|bydate)
    (?:required|requested|request|need|needed|want|promised)(?:date|by|bydate) date(?:required|needed|promised)
    (?:liefer|versand|falligkeits)datum (?:end|wunsch|versand)termin
    (?:data|prazo)(?:d[ae])?(?:entrega|vencimento|limite) prazo vencimento
    (?:最晚|最迟|要求|计划|客户)?(?:(?:交付|交货|交貨|截止|到期)(?:日期|时间|期|日)|交期)
    (?:希望|回答)?納期 (?:納品|出荷)(?:予定)?日 期限 締め?切り?日?
    (?:крайний|директивный)?срок(?:сдачи|выполнения|исполнения|поставки|готовности)? дата(?:сдачи|отгрузки|поставки) дедлайн`,
  after: `preds? predecessoras? precedencias? (?:前置|紧前)(?:任务|工序) 先行(?:タスク|作業|工程) предшественники`,
};

/** With a unit, as in "Estimated Hs" or "Hours required", these need no word for time. */
const AMOUNT =
  /^(?:est|estimated|estimad[ao]s|previst[ao]s|planned|standard|budgeted|required|total|run|labou?r|machine|production|work|tempo|время)*$/;

let compiled: [string, RegExp][] | undefined;

/** What a heading means that `JOB_WORDS` does not have. */
export function furtherMeaning(heading: string): Meaning {
  const known = meaningOf(heading, JOB_WORDS);
  if (known.role) return { weak: false };
  compiled ??= Object.entries(PATTERNS).map(([field, text]) => [
    field,
    new RegExp(`^(?:${fold(text).replaceAll(' ', '|')})$`),
  ]);
  const words = wordsOf(heading.normalize('NFKC').replace(/[([].*?[)\]]/s, ' '));
  const isUnit = (word: string): boolean => UNIT_BY_WORD.has(word) && (word.length > 1 || known.unit !== undefined);
  const unit = known.unit ?? UNIT_BY_WORD.get(words.find(isUnit) ?? '');
  const key = words.filter((word) => !isUnit(word) && !(unit && word === 'in')).join('');
  const role =
    compiled.find(([, pattern]) => pattern.test(key))?.[0] ??
    (unit && words.length > 0 && AMOUNT.test(key) ? 'duration' : undefined);
  return { role, weak: false, unit };
}
