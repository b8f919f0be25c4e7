import type { Language } from '../basics/message';
import { isRainUncertain } from '../case/factors';
import type { Case } from '../case/schema';
import { figuresOf, signOf } from './figures';
import type { Estimate, StudyResult } from './results';

const WORDS = {
  en: {
    about: 'about',
    beforeRain: 'Deciding before the rain',
    ahead: 'Deciding ahead',
    noDifference:
      'Here it makes no difference whether plants are set before or after the inflow: the three policies cost the same.',
    gap: (size: string) => ({
      positive: `costs ${size} more than the plan promises.`,
      negative: `came out ${size} cheaper than the plan in this run.`,
      noise: 'has a cost that is too small to tell yet.',
      zero: 'costs what the plan promises.',
    }),
    benefit: (size: string) => ({
      positive: `Planning for it saves ${size}.`,
      negative: `Planning for it costs ${size} more over the stages reported.`,
      noise: 'What planning for it saves is too small to tell yet.',
      zero: 'Planning for it saves nothing.',
      insurance: `Planning for it costs ${size} more on average: a risk-averse policy may pay to avoid the worst.`,
    }),
  },
  pt: {
    about: 'cerca de',
    beforeRain: 'Decidir antes da chuva',
    ahead: 'Decidir com antecedência',
    noDifference:
      'Aqui tanto faz fixar as usinas antes ou depois da afluência: as três políticas custam o mesmo.',
    gap: (size: string) => ({
      positive: `custa ${size} a mais do que o plano promete.`,
      negative: `saiu ${size} mais barato que o plano nesta execução.`,
      noise: 'tem um custo ainda pequeno demais para distinguir.',
      zero: 'custa o que o plano promete.',
    }),
    benefit: (size: string) => ({
      positive: `Planejar para isso poupa ${size}.`,
      negative: `Planejar para isso custa ${size} a mais nos estágios relatados.`,
      noise: 'O que se poupa ao planejar para isso ainda é pequeno demais para distinguir.',
      zero: 'Planejar para isso não poupa nada.',
      insurance: `Planejar para isso custa ${size} a mais na média: avessa ao risco, a política pode pagar para evitar o pior.`,
    }),
  },
};

/** How the page, or the command, writes numbers. */
export interface VerdictStyle {
  language: Language;
  /** An estimate's mean, with its unit and the digits that its interval allows. */
  meanOf(estimate: Estimate): string;
  percent(share: number, decimals: number): string;
}

/** In brackets after a figure, its share of a cost, with a decimal only if its interval allows one. */
export function shareOf(
  { mean, halfWidth }: Estimate,
  cost: number,
  style: Pick<VerdictStyle, 'percent'>,
): string {
  const ratio = cost > 0 ? Math.abs(mean) / cost : 0;
  const isRough = ratio >= 0.02 && halfWidth >= 0.005 * cost;
  return ratio >= 0.0005 ? ` (${style.percent(ratio, isRough ? 0 : 1)})` : '';
}

/** What the three costs say, and no more than their intervals allow. Every whole result of a study has one. */
export function verdictOf(theCase: Case, result: StudyResult, style: VerdictStyle): string | undefined {
  const t = WORDS[style.language];
  const { planning, gap, benefit } = figuresOf(result);
  if (!planning || !gap || !benefit || result.quality === 'preview') return undefined;
  const [gapSign, benefitSign] = [signOf(gap, planning.mean), signOf(benefit, planning.mean)];
  if (gapSign === 'zero' && benefitSign === 'zero') return t.noDifference;
  const size = ({ mean, halfWidth }: Estimate) =>
    `${halfWidth > 0 ? `${t.about} ` : ''}${style.meanOf({ mean: Math.abs(mean), halfWidth })}`;
  const saving = t.benefit(size(benefit))[
    benefitSign === 'negative' && result.riskAverse ? 'insurance' : benefitSign
  ];
  return `${isRainUncertain(theCase) ? t.beforeRain : t.ahead} ${t.gap(size(gap) + shareOf(gap, planning.mean, style))[gapSign]} ${saving}`;
}
