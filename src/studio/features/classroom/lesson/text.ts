import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    steps: 'Steps of the lesson',
    reset: 'Reset',
    resetHint: 'Put the lesson’s example back as it came',
    spread: 'Rain uncertainty',
    always: (rain: string) => `always ${rain}`,
    between: (driest: string, wettest: string) => `${driest} to ${wettest}`,
    flexibleCost: 'G2 cost',
    back: 'Back',
    next: 'Next',
    dilemma: {
      name: 'The dilemma',
      title: 'Use the water, or keep it?',
      words: (stored: string) =>
        `You must supply this town for three stages. Plant G1 is cheap but small, and G2 is dear. Water is free: you start with ${stored}, and each m³ gives 1\u00a0MW. But what you use now will be missed if the rain fails.`,
      inflow: 'Rain in stage 1',
      keep: 'Water to keep',
      chart: 'The cost of keeping water',
      now: 'Now',
      later: 'Later, expected',
      total: 'Total',
      adds: (now: string, later: string) => `You pay ${now} now and expect ${later} later.`,
      worse: (excess: string, direction: number): string =>
        `Keep ${direction > 0 ? 'more' : 'less'}: you could save ${excess}.`,
      best: 'No choice is cheaper. Keeping one more m³ would cost at least what it saves.',
    },
    cuts: {
      name: 'Cuts',
      title: 'Learning the future, one line at a time',
      words:
        'Nobody hands the operator that “later” curve, the future cost. SDDP (stochastic dual dynamic programming) learns it: it tries one storage, and finds the cost there and its slope. They make a line, a cut, that the curve never falls below.',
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
        'G1 is slow: its output must be set before anyone knows how much it will rain. But the usual model, hazard-decision, sees the rain first and then sets every plant. The tree below forks at each stage’s rain: on paper, G1 follows it.',
      when: 'When G1 is set',
      after: 'Set G1 after the rain',
      before: 'Set before it',
      peeks: (forks: number, of: number) =>
        `At ${forks} of the ${of} forks, the plan sets G1 by rain that nobody has seen yet.`,
      noPeek: 'Here the plan happens to need no foresight: G1 does the same on every branch.',
      picks: 'Now each fork gets one output, chosen for the average rain, whatever then falls.',
    },
    gap: {
      name: 'The gap',
      title: 'The bill that the plan never shows',
      words:
        'In real life the operator sets G1 on a forecast, then patches the error with water and dear G2. The cuts still assume that tomorrow’s operator will see the rain in time. Planned one way and run another, the policy is inconsistent.',
      chart: 'Expected cost',
      gap: (gap: string, share: string) =>
        `Real operation costs ${gap} more than the plan promised${share && `, or ${share}`}. That is the gap.`,
      none: 'Here real operation costs no more than the plan promised: there is no gap to pay.',
    },
    remedy: {
      name: 'The remedy',
      title: 'Plan for the real order of events',
      words:
        'Decision-hazard tells the model the truth: set G1 first, then see the rain. SDDP works as before, but its cuts now depend on G1’s set output as well as on the storage, so they price the risk of setting it blind. Planned as it is run, the policy is consistent.',
      benefit: (benefit: string) => `That saves ${benefit}: the benefit.`,
      noBenefit: 'Here that does not lower the expected cost.',
      evosai: (evosai: string) =>
        `The ${evosai} still above Planning is the price of not knowing the rain: no policy can avoid it.`,
      link: 'See where the policies part',
      play: 'Play operator against them',
    },
    brazil: {
      name: 'Brazil',
      title: 'From a few stages to a country',
      words: (stages: number, hydros: number, plants: number, digits: number) =>
        `Brazil’s case has ${stages} months, ${hydros} reservoirs and ${plants} thermal plants. The number of branches in its tree has ${digits} digits, so nobody will draw it. SDDP samples a few instead, and needs thousands of cuts. With too few the gap looks too large, and its interval is wide.`,
      slow: 'Slow fuels',
      chart: 'Thermal capacity',
      share: (share: string) => `${share} of the thermal capacity must be set before the rain.`,
      run: 'Open Brazil and measure its gap',
      caseName: (fuels: string) => (fuels ? `Brazil, slow: ${fuels}` : 'Brazil, no slow plants'),
    },
  },
  pt: {
    steps: 'Passos da aula',
    reset: 'Restaurar',
    resetHint: 'Restaurar o exemplo original da aula',
    spread: 'Incerteza da chuva',
    always: (rain) => `sempre ${rain}`,
    between: (driest, wettest) => `de ${driest} a ${wettest}`,
    flexibleCost: 'Custo de G2',
    back: 'Voltar',
    next: 'Avançar',
    dilemma: {
      name: 'O dilema',
      title: 'Usar a água ou guardá-la?',
      words: (stored) =>
        `Você abastece esta cidade por três estágios. A usina G1 é barata, mas pequena, e G2 é cara. A água é de graça: você começa com ${stored}, e cada m³ gera 1\u00a0MW. Mas a que usar agora fará falta se não chover.`,
      inflow: 'Chuva no estágio 1',
      keep: 'Água a guardar',
      chart: 'O custo de guardar água',
      now: 'Agora',
      later: 'Depois, em média',
      total: 'Total',
      adds: (now, later) => `Você paga ${now} agora e, em média, ${later} depois.`,
      worse: (excess, direction) =>
        `Guarde ${direction > 0 ? 'mais' : 'menos'}: dá para economizar ${excess}.`,
      best: 'Nenhuma escolha sai mais barata. Guardar mais 1\u00a0m³ custaria pelo menos o que economiza.',
    },
    cuts: {
      name: 'Cortes',
      title: 'Aprender o futuro, uma reta por vez',
      words:
        'Ninguém entrega ao operador a curva do “depois”, o custo futuro. A PDDE (programação dinâmica dual estocástica) a constrói aos poucos: testa um armazenamento e calcula ali o custo e a inclinação. Os dois definem uma reta, o corte, que nunca fica acima da curva.',
      storage: 'Armazenamento a testar',
      cut: 'Gerar corte aqui',
      clear: 'Limpar',
      none: 'Sem cortes, o futuro parece de graça. Teste um armazenamento.',
      short: (cuts, shortfall, storage) =>
        `Com ${cuts} ${cuts === 1 ? 'corte' : 'cortes'}, o maior erro é de ${shortfall}, em ${storage}.`,
      exact: 'Seus cortes já reproduzem a curva exata.',
      link: 'Veja a PDDE gerar os próprios cortes',
    },
    foresight: {
      name: 'Clarividência',
      title: 'O plano espia a chuva',
      words:
        'G1 é lenta: sua geração é fixada antes de se saber quanto vai chover. Mas o modelo usual, acaso-decisão, vê a chuva e só então despacha as usinas. A árvore abaixo se ramifica a cada chuva: no papel, G1 a acompanha.',
      when: 'Quando G1 é fixada',
      after: 'Fixar G1 após a chuva',
      before: 'Fixar antes',
      peeks: (forks, of) =>
        `Em ${forks} das ${of} ramificações, o plano fixa G1 conforme uma chuva que ainda não caiu.`,
      noPeek: 'Aqui o plano não precisa de clarividência: G1 faz o mesmo em todos os ramos.',
      picks: 'Agora cada ramificação tem uma só geração, escolhida para a chuva média, chova o que chover.',
    },
    gap: {
      name: 'O gap',
      title: 'A conta que o plano não mostra',
      words:
        'Na vida real, o operador fixa G1 com base em uma previsão e compensa o erro com água e com G2, que é cara. Os cortes continuam supondo que o operador de amanhã verá a chuva a tempo. Planejada de um jeito e operada de outro, a política é inconsistente.',
      chart: 'Custo esperado',
      gap: (gap, share) =>
        `A operação real custa ${gap} a mais do que o plano prometeu${share && `, ou ${share}`}. Esse é o gap.`,
      none: 'Aqui a operação real não custa mais do que o plano prometeu: não há gap a pagar.',
    },
    remedy: {
      name: 'A solução',
      title: 'Planejar na ordem real dos fatos',
      words:
        'O modelo decisão-acaso segue a ordem real: primeiro fixa G1, depois vê a chuva. A PDDE funciona como antes, mas os cortes dependem também da geração fixada para G1, e assim incluem o risco de fixá-la às cegas. Planejada como é operada, a política é consistente.',
      benefit: (benefit) => `Isso economiza ${benefit}: o benefício.`,
      noBenefit: 'Aqui isso não reduz o custo esperado.',
      evosai: (evosai) =>
        `Os ${evosai} ainda acima do Planejamento são o preço de não conhecer a chuva: nenhuma política os evita.`,
      link: 'Veja onde as políticas divergem',
      play: 'Seja o operador e tente vencê-las',
    },
    brazil: {
      name: 'Brasil',
      title: 'De poucos estágios a um país',
      words: (stages, hydros, plants, digits) =>
        `O caso brasileiro tem ${stages} meses, ${hydros} reservatórios e ${plants} térmicas. O número de ramos da sua árvore tem ${digits} algarismos: ninguém vai desenhá-la. A PDDE sorteia alguns, e precisa de milhares de cortes. Com poucos o gap parece grande demais, e seu intervalo é largo.`,
      slow: 'Usinas lentas, por combustível',
      chart: 'Capacidade térmica',
      share: (share) => `${share} da capacidade térmica precisa ser fixada antes da chuva.`,
      run: 'Abrir o caso Brasil e medir o gap',
      caseName: (fuels) => (fuels ? `Brasil, lentas: ${fuels}` : 'Brasil, sem usinas lentas'),
    },
  },
});
