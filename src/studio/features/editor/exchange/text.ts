import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    screen: {
      title: 'Import and export',
      lead: 'Files are read and written in this browser. One that is refused changes nothing.',
    },
    caseSection: {
      title: 'The whole case',
      lead: 'As JSON, which the command line reads too. An imported case opens beside your saved ones.',
    },
    tablesSection: {
      title: 'Tables',
      lead: 'As CSV for a spreadsheet. An import, from CSV or xlsx, edits the open case and shows its changes first.',
    },
    policySection: {
      title: 'Trained policy',
      lead: 'The cuts of the last run, with their case. An imported policy opens that case and is simulated, ready to train further.',
    },
    tables: {
      thermals: 'Thermal plants',
      hydros: 'Reservoirs',
      buses: 'Buses',
      lines: 'Lines',
      inflows: 'Inflows',
    },
    samples: {
      thermals: 'name\tbus\tfuel\tcost\tmax\nT1\tSE\tGas\t310.5\t400',
      hydros: 'name\tbus\tmaxStorage\tinitialStorage\tmaxTurbine\nH1\tSE\t1500\t900\t300',
      buses: 'name\tdemand\nSE\t1200',
      lines: 'name\tfrom\tto\tcapacity\nL1\tSE\tS\t500',
      inflows: 'season\tprobability\tH\n1\t0.5\t100\n1\t0.5\t40',
    },
    import: 'Import',
    export: 'Export',
    exportCase: 'Export the case',
    importPolicy: 'Import a policy',
    exportPolicy: 'Export the policy',
    packing: 'Packing…',
    noPolicy: 'There is a policy to export once a run has ended.',
    importTable: (table: string) => `Import: ${table}`,
    pasteHere: 'Paste the table with its row of headings. Columns that you leave out keep their values.',
    mode: 'Rows that the table leaves out',
    modes: { merge: 'Update and add rows', replace: 'Replace all rows' },
    changes: (count: number) =>
      count === 0 ? 'The case already has these values' : count === 1 ? '1 change' : `${count} changes`,
    fromSheet: (sheet: string) => `Read from “${sheet}”, the first visible sheet that holds anything.`,
    showMore: 'Show more',
    apply: 'Apply',
    cancel: 'Cancel',
    emptyPolicy: 'The file holds no policy.',
  },
  pt: {
    screen: {
      title: 'Importar e exportar',
      lead: 'Os arquivos são lidos e gravados neste navegador. Um arquivo recusado não altera nada.',
    },
    caseSection: {
      title: 'O caso inteiro',
      lead: 'Em JSON, que a linha de comando também lê. Um caso importado abre ao lado dos seus casos salvos.',
    },
    tablesSection: {
      title: 'Tabelas',
      lead: 'Em CSV, para planilhas. Importar, de CSV ou xlsx, edita o caso aberto e mostra antes o que muda.',
    },
    policySection: {
      title: 'Política treinada',
      lead: 'Os cortes da última execução, com seu caso. Uma política importada abre esse caso e é simulada, pronta para treinar mais.',
    },
    tables: {
      thermals: 'Usinas térmicas',
      hydros: 'Hidrelétricas',
      buses: 'Barras',
      lines: 'Linhas',
      inflows: 'Afluências',
    },
    samples: {
      thermals: 'nome\tbarra\tcombustível\tcusto\tmáximo\nT1\tSE\tGás\t310,5\t400',
      hydros: 'nome\tbarra\tvolume máximo\tvolume inicial\tturbinamento máximo\nH1\tSE\t1500\t900\t300',
      buses: 'nome\tdemanda\nSE\t1200',
      lines: 'nome\torigem\tdestino\tcapacidade\nL1\tSE\tS\t500',
      inflows: 'período\tprobabilidade\tH\n1\t0,5\t100\n1\t0,5\t40',
    },
    import: 'Importar',
    export: 'Exportar',
    exportCase: 'Exportar o caso',
    importPolicy: 'Importar uma política',
    exportPolicy: 'Exportar a política',
    packing: 'Compactando…',
    noPolicy: 'Haverá uma política para exportar quando uma execução terminar.',
    importTable: (table) => `Importar: ${table}`,
    pasteHere: 'Cole a tabela com a linha de cabeçalhos. As colunas omitidas mantêm seus valores.',
    mode: 'Linhas que a tabela omite',
    modes: { merge: 'Atualizar e acrescentar', replace: 'Substituir tudo' },
    changes: (count) =>
      count === 0 ? 'O caso já tem esses valores' : count === 1 ? '1 alteração' : `${count} alterações`,
    fromSheet: (sheet) => `Lido de “${sheet}”, a primeira aba visível com conteúdo.`,
    showMore: 'Mostrar mais',
    apply: 'Aplicar',
    cancel: 'Cancelar',
    emptyPolicy: 'O arquivo não contém política alguma.',
  },
});
