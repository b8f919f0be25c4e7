import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    steps: 'Steps of the lesson',
    computedOn: (name: string) => `Every number is solved live on “${name}”, and follows your edits.`,
    onBrazil: 'These numbers are those of the Brazilian case that comes with the studio.',
    back: 'Back',
    next: 'Next',
    dilemma: {
      name: 'The dilemma',
      title: 'Use the water, or keep it?',
      words:
        'Water is free, but it can be used only once. Run it through the turbines and you burn less fuel today. Keep it and you may be spared dearer fuel in a dry spell, or it may rain and you will have burnt fuel for nothing.',
      inflow: 'The first inflow',
      keep: 'Water to keep',
      chart: 'The cost of keeping water',
      now: 'Now',
      later: 'Later, expected',
      total: 'Total',
      adds: (now: string, later: string) => `You pay ${now} now and expect ${later} later.`,
      worse: (excess: string, direction: number): string =>
        `Keep ${direction > 0 ? 'more' : 'less'}: you could save ${excess}.`,
      best: 'No choice is cheaper. Here one more unit of water saves no more than it costs.',
    },
    cuts: {
      name: 'Cuts',
      title: 'Learning the future, one line at a time',
      words:
        'Nobody hands the operator that “later” curve, and with many reservoirs it is too big to tabulate. So SDDP tries a single storage, and finds the future cost there and its slope. They make a line, a cut, that the curve never falls below.',
      storage: 'Storage to try',
      cut: 'Cut here',
      clear: 'Clear',
      none: 'With no cut, the future looks free. Try a storage.',
      short: (cuts: number, shortfall: string, storage: string) =>
        `${cuts === 1 ? '1 cut misses' : `${cuts} cuts miss`} the curve by at most ${shortfall}, at ${storage}.`,
      exact: 'Your cuts now trace the curve exactly.',
      link: 'Watch SDDP make its own cuts',
    },
    foresight: {
      name: 'Foresight',
      title: 'The plan peeks at the rain',
      words:
        'The usual model, hazard-decision, sees each inflow and then sets every plant. But some plants are slow: their fuel and output must be ordered before anyone knows how much it will rain. On paper they follow the inflow. In real life they cannot.',
      when: 'When the slow plants are set',
      after: 'Set after the inflow',
      before: 'Set before it',
      peeks: (forks: number, of: number) =>
        `At ${forks} of the ${of} forks, the plan gives the slow plants a different output on different branches.`,
      noPeek: 'Here the plan happens to need no foresight: the slow plants do the same on every branch.',
      picks: 'Now each fork gets one output, chosen for the average inflow, and must live with it.',
      noSlowPlant: 'No plant is slow in this case. Choose one:',
    },
    gap: {
      name: 'The gap',
      title: 'The bill that the plan never shows',
      words:
        'So the operator sets the slow plants on a forecast, then patches the error with water and dearer plants. The cuts still assume that tomorrow’s operator will see the rain in time. Planned one way and run another, the policy is inconsistent.',
      slow: 'Slow plants',
      chart: 'Expected cost',
      gap: (gap: string, share: string) =>
        `Real operation costs ${gap} more than the plan promised${share && `, or ${share}`}. That is the gap.`,
      none: 'Here real operation costs no more than the plan promised: there is no gap to pay.',
    },
    remedy: {
      name: 'The remedy',
      title: 'Plan for the order in which things happen',
      words:
        'Decision-hazard tells the model the truth: commit first, then see the rain. Carry each commitment in the state, beside the storage, and SDDP works as before. Its cuts now price the risk of committing blind, and plan and practice agree.',
      benefit: (benefit: string) => `That saves ${benefit}: the benefit.`,
      noBenefit: 'Here that does not lower the expected cost.',
      evosai: (evosai: string) =>
        `The ${evosai} still above the plan is the price of not knowing the rain, and only a better forecast could cut it.`,
      link: 'See where the policies part',
      play: 'Play operator against them',
    },
    brazil: {
      name: 'Brazil',
      title: 'From a few stages to a country',
      words: (stages: number, hydros: number, plants: number, digits: number) =>
        `Brazil’s case has ${stages} months, ${hydros} reservoirs and ${plants} thermal plants. Its number of paths has ${digits} digits, so nobody will draw that tree. SDDP samples it instead, and needs thousands of cuts. With too few the gap looks too large, so watch it settle before you quote it.`,
      slow: 'Slow fuels',
      chart: 'Thermal capacity',
      share: (share: string) => `${share} of the thermal capacity must be set before the rain.`,
      run: 'Open Brazil and measure its gap',
    },
  },
  pt: {
    steps: 'Passos da aula',
    computedOn: (name) => `Todos os números são resolvidos na hora para “${name}”, e seguem suas edições.`,
    onBrazil: 'Estes números são os do caso brasileiro que acompanha o estúdio.',
    back: 'Voltar',
    next: 'Seguir',
    dilemma: {
      name: 'O dilema',
      title: 'Usar a água ou guardá-la?',
      words:
        'A água é de graça, mas só pode ser usada uma vez. Turbine-a e você queima menos combustível hoje. Guarde-a e talvez escape de um combustível mais caro na seca, ou talvez chova e você tenha gasto à toa.',
      inflow: 'A primeira afluência',
      keep: 'Água a guardar',
      chart: 'O custo de guardar água',
      now: 'Agora',
      later: 'Depois, esperado',
      total: 'Total',
      adds: (now, later) => `Você paga ${now} agora e espera pagar ${later} depois.`,
      worse: (excess, direction) => `Guarde ${direction > 0 ? 'mais' : 'menos'}: dá para poupar ${excess}.`,
      best: 'Nenhuma escolha sai mais barata. Aqui uma unidade a mais de água não poupa mais do que custa.',
    },
    cuts: {
      name: 'Cortes',
      title: 'Aprender o futuro, uma reta por vez',
      words:
        'Ninguém entrega ao operador a curva do “depois”, e com muitos reservatórios ela não cabe em tabela alguma. Por isso a PDDE testa um só armazenamento e acha ali o custo futuro e sua inclinação. Juntos formam uma reta, um corte, que nunca passa acima da curva.',
      storage: 'Armazenamento a testar',
      cut: 'Cortar aqui',
      clear: 'Limpar',
      none: 'Sem cortes, o futuro parece de graça. Teste um armazenamento.',
      short: (cuts, shortfall, storage) =>
        `${cuts === 1 ? '1 corte erra' : `${cuts} cortes erram`} a curva em no máximo ${shortfall}, em ${storage}.`,
      exact: 'Seus cortes já desenham a curva exata.',
      link: 'Veja a PDDE fazer seus próprios cortes',
    },
    foresight: {
      name: 'Clarividência',
      title: 'O plano espia a chuva',
      words:
        'O modelo usual, acaso-decisão, vê cada afluência e só então despacha as usinas. Mas algumas são lentas: seu combustível e sua geração são pedidos antes de alguém saber quanto vai chover. No papel elas seguem a afluência. Na vida real, não podem.',
      when: 'Quando as usinas lentas são fixadas',
      after: 'Fixar após a afluência',
      before: 'Fixar antes',
      peeks: (forks, of) =>
        `Em ${forks} das ${of} ramificações, o plano dá às usinas lentas gerações diferentes conforme o ramo.`,
      noPeek: 'Aqui o plano não precisa de clarividência: as usinas lentas fazem o mesmo em todos os ramos.',
      picks: 'Agora cada ramificação tem uma só geração, escolhida para a afluência média, e fica com ela.',
      noSlowPlant: 'Nenhuma usina é lenta neste caso. Escolha uma:',
    },
    gap: {
      name: 'O gap',
      title: 'A conta que o plano não mostra',
      words:
        'O operador então fixa as usinas lentas por uma previsão e remenda o erro com água e usinas mais caras. Os cortes seguem supondo que o operador de amanhã verá a chuva a tempo. Planejada de um jeito e operada de outro, a política é inconsistente.',
      slow: 'Usinas lentas',
      chart: 'Custo esperado',
      gap: (gap, share) =>
        `A operação real custa ${gap} a mais do que o plano prometeu${share && `, ou ${share}`}. Esse é o gap.`,
      none: 'Aqui a operação real não custa mais do que o plano prometeu: não há gap a pagar.',
    },
    remedy: {
      name: 'O remédio',
      title: 'Planejar na ordem em que as coisas acontecem',
      words:
        'O decisão-acaso conta a verdade ao modelo: primeiro o compromisso, depois a chuva. Basta levar cada compromisso no estado, ao lado do armazenamento, e a PDDE funciona como antes. Os cortes passam a cobrar o risco de decidir às cegas, e plano e prática coincidem.',
      benefit: (benefit) => `Isso poupa ${benefit}: o benefício.`,
      noBenefit: 'Aqui isso não reduz o custo esperado.',
      evosai: (evosai) =>
        `Os ${evosai} ainda acima do plano são o preço de não conhecer a chuva, e só uma previsão melhor os reduziria.`,
      link: 'Veja onde as políticas divergem',
      play: 'Seja o operador contra elas',
    },
    brazil: {
      name: 'Brasil',
      title: 'De poucos estágios a um país',
      words: (stages, hydros, plants, digits) =>
        `O caso brasileiro tem ${stages} meses, ${hydros} reservatórios e ${plants} térmicas. Seu número de séries tem ${digits} algarismos: ninguém vai desenhar essa árvore. A PDDE a amostra, e precisa de milhares de cortes. Com poucos o gap parece grande demais: espere que se estabilize antes de citá-lo.`,
      slow: 'Combustíveis lentos',
      chart: 'Capacidade térmica',
      share: (share) => `${share} da capacidade térmica precisa ser fixada antes da chuva.`,
      run: 'Abrir o Brasil e medir seu gap',
    },
  },
});
