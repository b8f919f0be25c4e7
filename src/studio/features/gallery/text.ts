import { defineText } from '../../kit/words';

// gallery.test.ts holds each of these claims against the case's whole tree.
export const text = defineText({
  en: {
    title: 'Gallery',
    lead: 'Tiny systems, each with one thing to notice.',
    open: 'Open',
    toNotice: 'What to notice',
    inTree: 'See it in the scenario tree',
    edited: 'You have changed this gallery case.',
    restore: 'Restore it',
    claims: {
      cascade:
        'Water from H1 generates twice, unless rain has already filled H2’s turbines. So on a rainy first stage H1 stays shut, with water in hand, while the dearest plant runs.',
      congestion:
        'When heavy rain fills the line, prices part: A spills water and pays nothing, while B pays R$\u00a0100/MWh. In a dry stage the line has room, and both pay the same.',
      wind: 'The wind blows just when the rain fails, so the two surprises cancel and there is no gap. Slide “Rain uncertainty” down to −100%: with certain rain, a gap opens.',
      notice:
        'G1 must be ordered two stages ahead, and the consistent cost is R$\u00a01,000. Set “Dispatch notice” to one stage, and that cost halves. The planning cost, blind to notice, doesn’t move.',
      risk: 'A drought comes one time in ten, yet G1 runs flat out in stage 1 to save water for it. Take the weight off under “Risk aversion”, and G1 stays off: cheaper on average, far dearer in the drought.',
    },
  },
  pt: {
    title: 'Galeria',
    lead: 'Sistemas minúsculos, cada um com uma coisa a observar.',
    open: 'Abrir',
    toNotice: 'O que observar',
    inTree: 'Veja na árvore de cenários',
    edited: 'Você alterou este caso da galeria.',
    restore: 'Restaurar o caso',
    claims: {
      cascade:
        'A água de H1 gera duas vezes, a menos que a chuva já ocupe as turbinas de H2. Por isso, se chove no primeiro estágio, H1 fica parada, mesmo com água, enquanto a térmica mais cara gera.',
      congestion:
        'Quando a chuva forte leva a linha ao limite, os preços se descolam: A verte água e não paga nada, enquanto B paga R$\u00a0100/MWh. Em um estágio seco sobra espaço na linha, e as duas pagam o mesmo.',
      wind: 'Venta justamente quando falta chuva: as duas surpresas se anulam e não há gap. Leve “Incerteza da chuva” a −100%: com a chuva conhecida, surge um gap.',
      notice:
        'G1 precisa ser acionada dois estágios antes, e o custo consistente é de R$\u00a01.000. Mude “Antecedência do despacho” para um estágio, e esse custo cai pela metade. O de planejamento, que ignora a antecedência, não muda.',
      risk: 'A seca vem uma vez em dez, e mesmo assim G1 gera no máximo no estágio 1 para poupar água. Zere o peso em “Aversão ao risco”, e G1 fica desligada: mais barato na média, muito mais caro na seca.',
    },
  },
});
