import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    title: 'My cases',
    lead: 'Saved in this browser as you go, each with its runs.',
    none: 'Nothing is saved yet.',
    blank: 'Start from blank',
    blankName: 'New case',
    isOpen: 'Open now',
    gone: 'That case is no longer there. Another tab may have deleted it.',
    name: 'Name',
    save: 'Save',
    rename: (name: string) => `Rename “${name}”`,
    duplicate: (name: string) => `Duplicate “${name}”`,
    copyOf: (name: string) => `Copy of ${name}`,
    export: (name: string) => `Export “${name}”`,
    remove: (name: string) => `Delete “${name}”`,
    deleteWarning: 'Its edits and its runs will be deleted from this browser, for good.',
    keep: 'Keep it',
    delete: 'Delete',
    download: 'Download',
    damaged: (count: number) =>
      `${count === 1 ? 'One damaged record was' : `${count} damaged records were`} set aside as found.`,
    removeDamaged: 'Delete the damaged records',
    damagedWarning:
      'Whatever could still be read in them will be gone for good. Download them first if in doubt.',
    backup: {
      title: 'Backup',
      lead: 'One file holds every case with its changes and run settings, and the inflow record, but no results. Restoring it loses none of your work.',
      notKept: 'This browser has not promised to keep your cases',
      whyNotKept:
        'Safari clears a site that you have not used for a week, and others may when the disk is nearly full.',
      save: 'Back up all cases',
      restore: 'Restore a backup',
      restored: (added: number, known: number) =>
        `${added === 0 ? 'No case' : added === 1 ? 'One case' : `${added} cases`} restored.${known === 0 ? '' : ` ${known === 1 ? 'One was' : `${known} were`} here already.`}`,
      record: {
        restored: 'The inflow record was restored.',
        known: 'The inflow record was here already.',
        replaced: 'The backup’s inflow record is now in use. Yours is under “Last removed or replaced”.',
      },
    },
    replaced: {
      title: 'Last removed or replaced',
      record: (files: string) => `Inflow record from ${files}`,
      bringBack: 'Bring back',
      isBack: (what: string) => `In use again: ${what}`,
    },

    share: 'Share this case',
    shareLead:
      'The link holds the whole case, its scenarios and the run settings, and nothing is uploaded. Whoever opens it gets a copy and the same result.',
    link: 'Link',
    coldRun:
      'The link runs from scratch, while the result on your screen was stopped early or built on earlier work. The link’s figures may differ a little.',
    localLink:
      'This studio runs on your computer, so the link opens only for those who run Headwater on theirs.',
    longLink: (length: string) => `It is ${length} characters long. If a chat cuts it short, send the file.`,
    sendFile: 'Send this case as a file',
    downloadCase: 'Download the case',
    opening: 'Opening the shared case…',
    linkOpened: 'Opened the link as a case of its own. Your saved cases are as you left them.',
    linkRefused: 'This link can’t be opened',
    untouched: 'Your saved work is untouched',
    toStudio: 'Go on to the studio',

    failures: {
      full: {
        title: 'The browser’s store is full',
        advice:
          'What was saved before is safe, and your latest work is still in this tab. Download it, or make room in',
      },
      blocked: {
        title: 'The browser does not let Headwater save',
        advice:
          'A private window or a setting may be the cause. Your work is still in this tab: download it before you leave.',
      },
      outdated: {
        title: 'A newer Headwater has updated the saved work',
        advice: 'This version can no longer save. Download your case to be safe, then reload.',
      },
    },
    incidents: {
      forked:
        'This case was also changed in another tab, so your version is now saved as a separate copy. Both are in',
      caseDamaged: 'A saved case was damaged and could not be opened. It was set aside, not deleted: see',
      caseRecovered:
        'A saved case was damaged. What could be read of it was recovered, so check its values. The damaged record is in',
      runDamaged:
        'A saved run was damaged. Its case is intact, and is solved again. The damaged record is in',
      cutsDamaged:
        'The saved cuts of a run were damaged and won’t be used. Its case and its result are intact in',
      valueDamaged: 'A pinned run or the inflow record was damaged. It was set aside, not deleted: see',
      recordChanged: 'The inflow record was changed in another tab, and this tab has followed. See',
      recordFound:
        'Your change replaced a saved inflow record that this tab had not read. You can bring it back in',
    },
    tryAgain: 'Try again',
    reload: 'Reload',
    dismiss: 'Dismiss',
  },
  pt: {
    title: 'Meus casos',
    lead: 'Salvos neste navegador a cada alteração, com as execuções de cada um.',
    none: 'Ainda não há nada salvo.',
    blank: 'Começar do zero',
    blankName: 'Novo caso',
    isOpen: 'Aberto',
    gone: 'Esse caso não existe mais. Outra aba pode tê-lo excluído.',
    name: 'Nome',
    save: 'Salvar',
    rename: (name) => `Renomear “${name}”`,
    duplicate: (name) => `Duplicar “${name}”`,
    copyOf: (name) => `Cópia de ${name}`,
    export: (name) => `Exportar “${name}”`,
    remove: (name) => `Excluir “${name}”`,
    deleteWarning: 'Suas alterações e suas execuções serão excluídas deste navegador, definitivamente.',
    keep: 'Manter',
    delete: 'Excluir',
    download: 'Baixar',
    damaged: (count) =>
      count === 1
        ? 'Um registro danificado foi guardado à parte, como estava.'
        : `${count} registros danificados foram guardados à parte, como estavam.`,
    removeDamaged: 'Excluir os registros danificados',
    damagedWarning:
      'O que ainda puder ser lido neles será perdido definitivamente. Na dúvida, baixe-os antes.',
    backup: {
      title: 'Backup',
      lead: 'Um só arquivo guarda todos os casos, com alterações e ajustes de execução, e o histórico de afluências, mas não os resultados. Restaurá-lo não apaga nada do seu trabalho.',
      notKept: 'Este navegador não garantiu que manterá seus casos',
      whyNotKept:
        'O Safari apaga os dados de um site que fica uma semana sem uso, e outros podem apagá-los quando o disco está quase cheio.',
      save: 'Fazer backup dos casos',
      restore: 'Restaurar um backup',
      restored: (added, known) =>
        `${added === 0 ? 'Nenhum caso restaurado' : added === 1 ? 'Um caso restaurado' : `${added} casos restaurados`}.${known === 0 ? '' : ` ${known === 1 ? 'Um já estava' : `${known} já estavam`} aqui.`}`,
      record: {
        restored: 'O histórico de afluências foi restaurado.',
        known: 'O histórico de afluências já estava aqui.',
        replaced:
          'O histórico de afluências do backup está em uso. O seu está em “Últimos removidos ou substituídos”.',
      },
    },
    replaced: {
      title: 'Últimos removidos ou substituídos',
      record: (files) => `Histórico de afluências de ${files}`,
      bringBack: 'Recuperar',
      isBack: (what) => `De novo em uso: ${what}`,
    },

    share: 'Compartilhar este caso',
    shareLead:
      'O link contém o caso inteiro, seus cenários e os ajustes da execução, e nada é enviado a um servidor. Quem o abrir recebe uma cópia e o mesmo resultado.',
    link: 'Link',
    coldRun:
      'O link executa do zero, mas o resultado na sua tela foi interrompido ou aproveitou trabalho anterior. Os números do link podem diferir um pouco.',
    localLink:
      'Este estúdio roda no seu computador, então o link só abre para quem roda o Headwater no próprio.',
    longLink: (length) =>
      `Ele tem ${length} caracteres. Se um aplicativo de mensagens o cortar, envie o arquivo.`,
    sendFile: 'Envie este caso como arquivo',
    downloadCase: 'Baixar o caso',
    opening: 'Abrindo o caso compartilhado…',
    linkOpened: 'O link foi aberto como um caso à parte. Seus casos salvos estão como você os deixou.',
    linkRefused: 'Este link não pode ser aberto',
    untouched: 'Seu trabalho salvo está intacto',
    toStudio: 'Seguir para o estúdio',

    failures: {
      full: {
        title: 'O armazenamento do navegador está cheio',
        advice:
          'O que já estava salvo está seguro, e seu trabalho recente continua nesta aba. Baixe-o, ou libere espaço em',
      },
      blocked: {
        title: 'O navegador não deixa o Headwater salvar',
        advice:
          'A causa pode ser uma janela anônima ou uma configuração. Seu trabalho continua nesta aba: baixe-o antes de sair.',
      },
      outdated: {
        title: 'Um Headwater mais novo atualizou o trabalho salvo',
        advice: 'Esta versão não consegue mais salvar. Baixe seu caso por segurança e recarregue a página.',
      },
    },
    incidents: {
      forked:
        'Este caso também foi alterado em outra aba, então sua versão passou a ser salva como uma cópia. As duas estão em',
      caseDamaged:
        'Um caso salvo estava danificado e não pôde ser aberto. Ele foi guardado à parte, e não excluído: veja',
      caseRecovered:
        'Um caso salvo estava danificado. O que pôde ser lido foi recuperado, então confira os valores. O registro danificado está em',
      runDamaged:
        'Uma execução salva estava danificada. O caso está intacto, e é resolvido de novo. O registro danificado está em',
      cutsDamaged:
        'Os cortes salvos de uma execução estavam danificados e não serão usados. O caso e o resultado estão intactos em',
      valueDamaged:
        'Uma execução fixada ou o histórico estava danificado. Foi guardado à parte, e não excluído: veja',
      recordChanged: 'O histórico de afluências foi alterado em outra aba, e esta aba o acompanhou. Veja',
      recordFound:
        'Sua alteração substituiu um histórico de afluências salvo que esta aba não tinha lido. Você pode recuperá-lo em',
    },
    tryAgain: 'Tentar de novo',
    reload: 'Recarregar',
    dismiss: 'Dispensar',
  },
});
