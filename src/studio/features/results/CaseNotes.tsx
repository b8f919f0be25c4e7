import { useCaseStore } from '../../state/case';
import { Section } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { defineText, useText } from '../../kit/words';
import styles from './Results.module.css';

const text = defineText({
  en: {
    title: 'Notes on the data',
    source:
      'This case comes from A. Lawson Pedral Sampaio’s MSc dissertation (PUC-Rio, 2017). As bundled, before any edit of yours, it differs from the printed tables in five ways.',
    brazil: [
      [
        'The inflows are fitted, not historical.',
        'The dissertation’s 1991–2015 record was never printed. In its place is a multiplicative PAR(1) model fitted to the 1989–2013 record published with MSPPy: monthly means, lags, spreads and the correlations between subsystems. The 25 openings of each month are synthetic, and the run starts from December’s mean. So costs here differ from the dissertation’s.',
      ],
      [
        'The deficit cost is our choice.',
        'The dissertation gives none. R$ 4,650/MWh is the one tier that the regulator set for 2017.',
      ],
      [
        'The Northeast can turbine 9,780.9 MW.',
        'The table reads 89,780.9. The same laboratory’s data in HydroPowerModels.jl has the smaller number, and agrees with the table on all eleven other hydro figures.',
      ],
      [
        'Sixteen plants have no minimum output.',
        'The appendix lists minimums for T18, eleven diesel units in the Northeast and four gas units in the North, ten of them higher than the unit’s maximum. The dissertation’s own totals only add up without them.',
      ],
      [
        'The emission factors are illustrative.',
        'The dissertation gives none. Ours are typical of each fuel in U.S. plants, as published by the U.S. Energy Information Administration. With no carbon price they change no cost.',
      ],
    ],
  },
  pt: {
    title: 'Notas sobre os dados',
    source:
      'Este caso vem da dissertação de mestrado de A. Lawson Pedral Sampaio (PUC-Rio, 2017). Tal como vem no estúdio, antes de qualquer alteração sua, ele difere das tabelas impressas em cinco pontos.',
    brazil: [
      [
        'As afluências são ajustadas, não históricas.',
        'O histórico de 1991–2015 usado na dissertação não foi publicado nela. Em seu lugar há um modelo PAR(1) multiplicativo ajustado ao histórico de 1989–2013 publicado com o MSPPy: médias mensais, defasagens, dispersões e correlações entre subsistemas. As 25 aberturas de cada mês são sintéticas, e a execução parte da média de dezembro. Por isso os custos daqui diferem dos da dissertação.',
      ],
      [
        'O custo do déficit é escolha nossa.',
        'A dissertação não informa nenhum. R$ 4.650/MWh é o patamar único que o regulador fixou para 2017.',
      ],
      [
        'O Nordeste turbina até 9.780,9 MW.',
        'A tabela traz 89.780,9. Os dados do mesmo laboratório no HydroPowerModels.jl têm o número menor e coincidem com a tabela nos outros onze valores hidrelétricos.',
      ],
      [
        'Dezesseis usinas ficam sem geração mínima.',
        'O apêndice lista mínimos para a T18, onze unidades a diesel do Nordeste e quatro a gás do Norte, dez deles acima do máximo da unidade. Os totais da própria dissertação só fecham sem eles.',
      ],
      [
        'Os fatores de emissão são ilustrativos.',
        'A dissertação não informa nenhum. Os nossos são típicos de cada combustível em usinas dos EUA, segundo a U.S. Energy Information Administration. Sem preço de carbono, não mudam custo algum.',
      ],
    ],
  },
});

export function CaseNotes({ folded }: { folded?: boolean }) {
  const t = useText(text);
  const isBrazil = useCaseStore(({ bundled }) => bundled === 'brazil');
  const notes = useCaseStore(({ current }) => current.notes);
  if (!isBrazil && !notes) return null;
  const Frame = folded ? Fold : Section;
  // The first note matters too much to be folded away.
  const [[caveat]] = t.brazil;
  return (
    <Frame title={t.title} lead={isBrazil && folded && caveat}>
      {isBrazil && <p className={styles.ownNotes}>{t.source}</p>}
      {notes && <p className={styles.ownNotes}>{notes}</p>}
      {isBrazil && (
        <ul className={styles.notes}>
          {t.brazil.map(([heading, body]) => (
            <li key={heading}>
              <strong>{heading}</strong> {body}
            </li>
          ))}
        </ul>
      )}
    </Frame>
  );
}
