// What is known of SurveyJS's properties apart from their meaning: their older names, and which
// of them can be left out with no change to the answers.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const OLDER_NAMES: Readonly<Record<string, string[]>> = {
  acceptedTypes: ['accept'],
  addPanelText: ['panelAddText'],
  altText: ['text'],
  autocomplete: ['autoComplete'],
  caseInsensitive: ['insensitive'],
  commentPlaceholder: ['commentPlaceHolder'],
  eachRowRequired: ['isAllRowRequired'],
  elements: ['questions'],
  inputSize: ['size'],
  maxCommentLength: ['maxOthersLength'],
  maxRateDescription: ['maximumRateDescription'],
  minRateDescription: ['mininumRateDescription'],
  otherPlaceholder: ['otherPlaceHolder'],
  placeholder: ['placeHolder', 'optionsCaption'],
  rateType: ['rateDisplayMode'],
  removePanelText: ['panelRemoveText'],
  showCommentArea: ['hasComment'],
  showCompletePage: ['showCompletedPage'],
  showNoneItem: ['hasNone'],
  showOtherItem: ['hasOther'],
  showSelectAllItem: ['hasSelectAll'],
  templateElements: ['questions'],
};

/** These say nothing about the form. */
export const BOOKKEEPING = new Set(words('$schema sjsVersion name type cellType autoGenerate'));

/** Where one of these has this value, it asks for nothing. */
export const NEUTRAL: Readonly<Record<string, unknown>> = {
  clearIfInvisible: 'default',
  maskType: 'none',
  mode: 'edit',
  questionOrder: 'initial',
  questionsOrder: 'initial',
  renderAs: 'default',
  rowOrder: 'initial',
  rowsOrder: 'initial',
  showQuestionNumbers: 'off',
  startWithNewLine: true,
  state: 'default',
  storeOthersAsComment: true,
  textUpdateMode: 'onTyping',
  timeLimit: 0,
  totalType: 'none',
};

const LOOKS = new Set(
  words(`
    addRowButtonLocation showTimerPanelMode timerInfoMode allowAdaptiveActions allowClear allowCompleteSurveyAutomatic
    allowImagesPreview allowResize allowResizeComment allowRowReorder allowRowsDragAndDrop
    alternateRows autoAdvanceAllowComplete autoAdvanceEnabled autoFocusFirstError
    autoFocusFirstQuestion autoGrow autoGrowComment cellHint closeOnSelect colCount colSpan cols
    columnColCount columnLayout commentAreaRows completeText confirmDelete confirmDeleteText
    contentMode customLabels detailPanelMode detailPanelShowOnAdding displayMode
    displayRateDescriptionsAsExtremeItems editText effectiveColSpan emptyRowsText filePlaceholder
    fileOrPhotoPlaceholder firstPageIsStarted firstPageIsStartPage fitToContainer
    focusFirstQuestionAutomatic focusOnFirstError goNextPageAutomatic gridLayoutColumns
    gridLayoutEnabled headerView height hideColumnsIfEmpty hideNumber hideSelectedItems
    horizontalScroll imageFit indent innerIndent inputSize isSinglePage itemSize labelCount
    labelFormat loadingHtml logo logoFit logoPosition longTap navigationButtonsVisibility
    navigationDescription navigationTitle needConfirmRemoveFile newPanelPosition nextPanelText
    noEntriesText noRowsText optionsCaption pageNextText pagePrevText panelNextText panelPrevText
    penColor photoPlaceholder placeHolder placeholder placeholderReadOnly prevPanelText previewMode
    previewText questionStartIndex questionTitlePattern questionTitleTemplate questionsOnPageMode
    rateColorMode renderAs renderMode requiredMark requiredText scaleColorMode searchEnabled
    searchMode selectAllText selectToRankAreasLayout selectToRankEmptyRankedAreaText
    selectToRankEmptyUnrankedAreaText selectToRankSwapAreas separateSpecialChoices showBrandInfo
    showClearButton showHeader showInMultipleColumns showLabel showLabels showNavigationButtons
    showNumber showOptionsCaption showPageNumbers showPageTitles showPlaceholder showPrevButton
    showPreview showPreviewBeforeComplete showProgressBar showQuestionNumbers showRangeInProgress
    showTOC showTitle signatureAutoScaleEnabled singleInputTitleTemplate size startSurveyText
    startWithNewLine state swapOrder tabTitlePlaceholder textUpdateMode textWrapEnabled
    tooltipFormat tooltipVisibility totalFormat transposeData useDisplayValuesInDynamicTexts
    useDisplayValuesInTitle useGrouping useTitleAsLabel validateVisitedEmptyFields width widthMode
  `),
);

const OF_LOOKS = /^(background|progressBar)[A-Z]|[a-z](Location|Width|Height|Align|Alignment)$/;

export const isLook = (name: string): boolean => LOOKS.has(name) || OF_LOOKS.test(name);

const QUIZ = 'a form does not mark answers';
const TIMER = 'a form has no time limit';
const SHUFFLE = 'the order is fixed';
const REDIRECT = 'navigate when the form has been sent';
const DRAFT = 'use a draft to keep unfinished answers';

/** Why a property is left out, where there is more to say than that it is. */
export const REASONS: Readonly<Record<string, string>> = {
  completedHtmlOnCondition: 'there is one "completed" text',
  correctAnswer: QUIZ,
  maxTimeToFinish: TIMER,
  maxTimeToFinishPage: TIMER,
  navigateToUrl: REDIRECT,
  navigateToUrlOnCondition: REDIRECT,
  partialSendEnabled: DRAFT,
  questionOrder: SHUFFLE,
  questionsOrder: SHUFFLE,
  resetValueIf: 'no answer is cleared by a condition',
  rowOrder: SHUFFLE,
  rowsOrder: SHUFFLE,
  sendResultOnPageNext: DRAFT,
  showTimer: TIMER,
  storeOthersAsComment: 'the text for "other" is always stored in "<name>-Comment"',
  timeLimit: TIMER,
  timeLimitPerPage: TIMER,
};
