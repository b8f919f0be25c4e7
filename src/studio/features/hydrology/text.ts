import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    title: 'Hydrology',
    lead: 'Bring a record of past inflows, fit a model to it, and plan with that model.',
    dropTitle: 'Drop an inflow record here',
    dropHint:
      'CSV or xlsx, monthly or daily, one file or many. It is read in your browser and goes nowhere else.',
    chooseFiles: 'Choose files',
    trySynthetic: 'Try a synthetic record',
    reading: 'Reading…',
    notImported: 'Nothing was imported',
    layoutsTitle: 'Any of three layouts',
    layoutsLead:
      'In English or Portuguese, with decimal points or commas. Mark a missing value with NA, or leave it empty.',
    layouts: {
      years: {
        name: 'Years by months',
        sample: 'YEAR;JAN;FEB;…;DEC\n1989;610.5;702.1;…;455.0\n1990;588.2;NA;…;391.7',
        about: 'One file, or one sheet, for each series.',
      },
      wide: {
        name: 'A column per series',
        sample: 'date,Upper,Lower\n1989-01,610.5,93.2\n1989-02,702.1,88.4',
        about: 'Dates in any usual spelling.',
      },
      long: {
        name: 'Long rows',
        sample: 'id;date;inflow\nSE;1989-01-01;598.3\nS;1989-01-01;91.7',
        about: 'As in the Brazilian operator’s daily ENA files. Days are averaged by month.',
      },
    },
    record: 'Record',
    recordLead: (series: number, from: number, to: number, files: string, layouts: string) =>
      `${series} series, ${from} to ${to}, from ${files} (${layouts}).`,
    syntheticRecord: 'Synthetic record',
    syntheticLead: (years: number) =>
      `${years} years drawn from a case’s own inflow model. This is not history.`,
    drawAgain: 'Draw from this case',
    seasonless:
      'This case’s inflows have no seasons, so the charts below are flat. The Brazilian case has more to show.',
    addFiles: 'Add files',
    useOwn: 'Use my own files',
    remove: 'Remove',
    removed: 'The record was removed. The case keeps its inflows.',
    undo: 'Undo',
    from: 'First year',
    to: 'Last year',
    complete: 'No month is missing in these years.',
    showValues: 'Show the values as they were read',
    series: 'Series',
    year: 'Year',
    missing: 'missing',
    lastYearsShown: (years: number) => `Only the last ${years} of the chosen years are listed.`,
    stripes: 'Wet and dry years',
    stripesCut: (series: number, years: number) => `Showing ${series} series and the last ${years} years.`,
    wetter: 'Above the mean',
    drier: 'Below the mean',
    monthsMissing: 'Months missing',
    reservoirs: 'Reservoirs',
    reservoirsLead:
      'Give each reservoir its own inflow, without what reaches it from upstream. A factor converts units, or shares one series among several.',
    reservoir: 'Reservoir',
    factor: 'Factor',
    meanInflow: 'Mean inflow',
    turbineLimit: 'Turbine limit',
    seriesOf: (hydro: string) => `Series for ${hydro}`,
    factorOf: (hydro: string) => `Factor for ${hydro}`,
    chooseSeries: 'Choose…',
    noInflow: 'No inflow',
    matchFirst: (open: number) =>
      open > 1
        ? `Choose a series for the ${open} reservoirs that have none, and the model is fitted.`
        : 'Choose a series, and the model is fitted.',
    noReservoirs: 'This case has no reservoir to give inflows to.',
    addReservoir: 'Add one',
  },
  pt: {
    title: 'Hidrologia',
    lead: 'Traga um histórico de afluências, ajuste um modelo a ele e planeje com esse modelo.',
    dropTitle: 'Solte aqui um histórico de afluências',
    dropHint:
      'CSV ou xlsx, mensal ou diário, um arquivo ou vários. Ele é lido no seu navegador e não vai a nenhum outro lugar.',
    chooseFiles: 'Escolher arquivos',
    trySynthetic: 'Testar com dados sintéticos',
    reading: 'Lendo…',
    notImported: 'Nada foi importado',
    layoutsTitle: 'Qualquer um de três formatos',
    layoutsLead:
      'Em português ou inglês, com vírgula ou ponto decimal. Marque um valor ausente com NA, ou deixe-o vazio.',
    layouts: {
      years: {
        name: 'Anos por meses',
        sample: 'ANO;JAN;FEV;…;DEZ\n1989;610,5;702,1;…;455,0\n1990;588,2;NA;…;391,7',
        about: 'Um arquivo, ou uma aba, para cada série.',
      },
      wide: {
        name: 'Uma coluna por série',
        sample: 'data;Montante;Jusante\n01/1989;610,5;93,2\n02/1989;702,1;88,4',
        about: 'Datas em qualquer grafia usual.',
      },
      long: {
        name: 'Uma linha por valor',
        sample: 'id;data;vazão\nSE;01/01/1989;598,3\nS;01/01/1989;91,7',
        about: 'Como nos arquivos de ENA diária do ONS. Os dias viram médias mensais.',
      },
    },
    record: 'Histórico',
    recordLead: (series, from, to, files, layouts) =>
      `${series} ${series === 1 ? 'série' : 'séries'}, de ${from} a ${to}, de ${files} (${layouts}).`,
    syntheticRecord: 'Histórico sintético',
    syntheticLead: (years) =>
      `${years} anos fictícios, sorteados do modelo de afluências de um caso. Não são dados observados.`,
    drawAgain: 'Sortear deste caso',
    seasonless:
      'As afluências deste caso não têm sazonalidade, e os gráficos abaixo ficam planos. O caso brasileiro tem mais a mostrar.',
    addFiles: 'Adicionar arquivos',
    useOwn: 'Usar meus arquivos',
    remove: 'Remover',
    removed: 'O histórico foi removido. O caso mantém suas afluências.',
    undo: 'Desfazer',
    from: 'Primeiro ano',
    to: 'Último ano',
    complete: 'Não falta nenhum mês nestes anos.',
    showValues: 'Mostrar os valores como foram lidos',
    series: 'Série',
    year: 'Ano',
    missing: 'ausente',
    lastYearsShown: (years) => `Só os últimos ${years} dos anos escolhidos estão listados.`,
    stripes: 'Anos úmidos e secos',
    stripesCut: (series, years) => `Mostrando ${series} série(s) e os últimos ${years} anos.`,
    wetter: 'Acima da média',
    drier: 'Abaixo da média',
    monthsMissing: 'Faltam meses',
    reservoirs: 'Reservatórios',
    reservoirsLead:
      'Dê a cada reservatório sua afluência incremental, sem o que chega de montante. O fator converte unidades, ou reparte uma série entre vários.',
    reservoir: 'Reservatório',
    factor: 'Fator',
    meanInflow: 'Afluência média',
    turbineLimit: 'Turbinamento máximo',
    seriesOf: (hydro) => `Série de ${hydro}`,
    factorOf: (hydro) => `Fator de ${hydro}`,
    chooseSeries: 'Escolha…',
    noInflow: 'Sem afluência',
    matchFirst: (open) =>
      open > 1
        ? `Escolha uma série para os ${open} reservatórios que estão sem, e o modelo é ajustado.`
        : 'Escolha uma série, e o modelo é ajustado.',
    noReservoirs: 'Este caso não tem reservatório para receber afluências.',
    addReservoir: 'Adicionar um',
  },
});
