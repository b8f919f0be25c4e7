import { defineText } from '../../kit/words';

// gallery.test.ts holds each claim and outcome against the case's whole tree.
export const text = defineText({
  en: {
    title: 'Gallery',
    lead: 'Tiny systems, each with one thing to notice.',
    open: 'Open',
    inTree: 'See it in the scenario tree',
    edited: 'You have changed this gallery case.',
    restore: 'Restore it',
    claims: {
      cascade:
        'Water from H1 generates twice, unless rain has already filled H2’s turbines. So on a rainy first stage H1 stays shut, with water in hand, while the dearest plant runs.',
      congestion:
        'When heavy rain fills the line, prices part: A spills water and pays nothing, while B pays R$\u00a0100/MWh. In a dry stage the line has room, and both pay the same.',
      wind: 'The wind blows just when the rain fails. The two surprises cancel, so setting G1 early costs nothing: there is no gap.',
      notice:
        'G1 must be ordered two stages ahead. The plan on paper ignores that, and costs R$\u00a0250. The best that can really be done costs R$\u00a01,000.',
      risk: 'A drought comes one time in ten, yet for fear of it G1 runs flat out in stage 1, to save water.',
    },
    twists: { wind: 'Make the rain certain', notice: 'Try one stage’s notice', risk: 'Take the fear away' },
    outcomes: {
      wind: 'With certain rain, nothing offsets the wind. There is less to be unsure of, and yet a gap opens.',
      notice:
        'With one stage’s notice the consistent cost halves, to R$\u00a0500. The planning cost, blind to notice, doesn’t move.',
      risk: 'With no risk aversion G1 stays off. The consistent policy’s expected cost halves, but a drought costs it R$\u00a010,000, not R$\u00a02,000.',
    },
  },
  pt: {
    title: 'Galeria',
    lead: 'Sistemas minúsculos, cada um com algo a observar.',
    open: 'Abrir',
    inTree: 'Veja na árvore de cenários',
    edited: 'Você alterou este caso da galeria.',
    restore: 'Restaurar o caso',
    claims: {
      cascade:
        'A água de H1 gera duas vezes, a menos que a chuva já ocupe as turbinas de H2. Por isso, se chove no primeiro estágio, H1 fica parada, mesmo com água, enquanto a térmica mais cara gera.',
      congestion:
        'Quando a chuva forte leva a linha ao limite, os preços se descolam: a região A verte água e não paga nada, enquanto a região B paga R$\u00a0100/MWh. Em um estágio seco a linha tem folga, e as duas pagam o mesmo.',
      wind: 'Venta justamente quando falta chuva. As duas surpresas se anulam, e fixar G1 antes não custa nada: não há gap.',
      notice:
        'G1 precisa ser fixada com dois estágios de antecedência. O plano no papel ignora isso, e custa R$\u00a0250. O melhor que se consegue na prática custa R$\u00a01.000.',
      risk: 'A seca vem uma vez em dez, mas por medo dela G1 gera a plena carga no estágio 1, para poupar água.',
    },
    twists: { wind: 'Tirar a incerteza da chuva', notice: 'Testar com um estágio', risk: 'Tirar o medo' },
    outcomes: {
      wind: 'Com a chuva conhecida, nada compensa o vento. Há uma incerteza a menos, e mesmo assim surge um gap.',
      notice:
        'Com um estágio de antecedência, o custo consistente cai pela metade, para R$\u00a0500. O de planejamento, que ignora a antecedência, não muda.',
      risk: 'Sem aversão ao risco, G1 fica desligada. O custo esperado da política consistente cai pela metade, mas a seca passa a custar R$\u00a010.000, e não R$\u00a02.000.',
    },
  },
});
