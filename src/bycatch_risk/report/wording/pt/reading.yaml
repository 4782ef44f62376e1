encoding: leitura como texto {encoding}.
sheet: leitura da aba “{sheet}”.
rows_above: 'ignorada, por ser texto acima do cabeçalho: linha {rows}.'
unit_row: 'lida como unidades: linha {rows}.'
repeated_header: 'ignorada, por repetir o cabeçalho: linha {rows}.'
total_rows: 'ignorada, por ser total ou resumo: linha {rows}.'
remark_rows: 'ignorada, por ser uma nota: linha {rows}.'
empty_rows: 'linhas vazias ignoradas: {count}.'
header: a coluna “{header}” foi lida como {column}.
ignored_columns: 'colunas não usadas: {columns}.'
where: 'linhas mantidas, em que “{column}” é “{cell}”: {count}.'
words: as palavras em “{column}” foram lidas como maturidade (“{cell}” como {value}).
percent: as porcentagens em “{column}” foram lidas como frações (“{cell}” como {value}).
thousands: “{column}” tem separadores de milhar (“{cell}” foi lido como {value}).
decimal_comma: “{column}” tem vírgulas decimais (“{cell}” foi lido como {value}).
unit: a unidade de “{column}” foi aplicada (“{cell}” foi lido como {value}).
unknown_animals: 'ignorada, por ter idade ou maturidade em branco: linha {rows}.'
cv_from_se: Os CVs foram calculados a partir dos erros padrão.
cv_from_interval: Os CVs foram calculados a partir de limites de {level}%, tomados como
  lognormais.
cv_from_nmin: Os CVs foram calculados a partir de cada estimativa e do seu Nmin.
nmin_alone: um Nmin sem estimativa maior foi lido como contagem mínima.
shared_unit: “{column}” foi lida na unidade de “{header}”.
where_not: 'linhas excluídas, em que “{column}” é “{cell}”: {count}.'
skipped_rows: 'ignorada, como manda a configuração: linha {rows}.'
unused_rows: 'não usada, pois seu rótulo não indica nenhuma coluna: linha {rows}.'
unsurveyed: 'ignorada, por não conter levantamento: linha {rows} (ano {years}).'
constant: 'linhas em que {column} recebeu o valor {cell}: {count}.'
replaced: “{cell}” em “{column}” foi lido como “{new}”.
year_from: “{column}” contém datas ou períodos (“{cell}” foi lido como {value}).
age_class: as classes de idade em “{column}” foram lidas pelo ponto médio (“{cell}” como
  {value}).
open_class: a classe aberta “{cell}” em “{column}” foi lida como idade {value}.
added_up: 'linhas somadas a outras do mesmo ano ou idade: {count}.'
years_across: os anos estão dispostos em colunas.
spread: 'cada uma destas colunas foi lida como {column}: {columns}.'
hidden_rows: 'oculta na planilha, mas usada: linha {rows}. skip_rows a deixaria de fora.'
hidden_columns: 'colunas ocultas na planilha, mas usadas: {columns}.'
hidden_sheet: a aba “{sheet}” está oculta na planilha, mas foi usada.
unseen_structure: linhas ocultas, células com erro e formatos de porcentagem não podem ser
  vistos neste formato de planilha. Salve-a como xlsx.
near_spelling: 'linhas excluídas, embora “{column}” tenha grafia quase igual à das mantidas
  (“{cell}”): {count}. Liste essa grafia em where para mantê-las, ou em where_not para confirmar.'
blank_in_filter: 'excluída, pois “{column}” está em branco ou com erro: linha {rows}.'
pooled: os animais foram reunidos sem distinguir “{column}” ({cell}). Escolha um valor com
  where, ou confirme com ignore.
stocks_across: 'estas colunas foram tomadas como estoques: {columns}. Confirme com “across:
  stock”.'
cell_remark: as observações ao lado dos números em “{column}” foram ignoradas, como em “{cell}”.
no_effort_rows: 'ignorada, por não ter esforço nem mortes: linha {rows} (ano {years}). Se
  houve pesca, suas mortes não foram contadas.'
open_class_mixed: uma classe de idade aberta contém animais imaturos, cujas idades ficam
  então baixas demais.
odd_years: 'confira estes anos, que são improváveis ou muito distantes entre si: {years}.'
odd_cv: 'confira o CV da linha {rows}: poucos estudos dão um valor como {value}.'
odd_abundance: 'confira a abundância da linha {rows}: {value} pode estar em milhares, ou
  ser uma densidade ou um logaritmo.'
late_maturity: estes animais amadureceriam com cerca de {value} {value:ano|anos}, mais tarde
  que qualquer mamífero marinho. Confira se as idades não são meses ou comprimentos.
areas_differ: “{column}” difere entre as linhas, que foram tomadas como de uma única população
  inteira. Confirme com ignore.
length_as_age: “{column}” é um comprimento ou uma massa, indicada como a idade. Por isso,
  as idades neste relatório não são anos.
hauls_by_trip: 'linhas somadas por viagem: {count}.'
hauls_alike: 'nenhuma viagem é identificada, então cada linha é uma viagem. As linhas iguais
  foram somadas: {count} ao todo.'
no_empty_hauls: toda linha tem alguma morte. Se os lances sem mortes ficaram de fora, a
  estimativa está muito acima do real.
counted_source: “{cell}” não tem CV em nenhum ano, e seu valor é tomado como exato.
sources_added: 'estas fontes foram somadas: {cell}.'
shared_error: há uma só medida de erro para várias colunas de mortes, e ela foi atribuída
  a cada uma. Liste uma para cada em columns.
named_strandings: “{cell}” indica que estas mortes são encalhes, e portanto um mínimo. Se forem
  todas as mortes, informe a sua fonte em “constants”.
zero_count: o levantamento de {year} (linha {row}) é zero e foi excluído. Se nenhum animal foi
  encontrado, a população pode ter diminuído mais do que mostram os outros levantamentos.
fix_hidden_rows: To leave it out, add “skip_rows”.
fix_unseen_structure: Save it as xlsx.
fix_near_spelling: List that spelling under “where” to keep them, or under “where_not” to confirm.
fix_pooled: Choose one value with “where”, or confirm the pooling with “ignore”.
fix_stocks_across: 'Confirm this with “across: stock”.'
fix_late_maturity: Check that the ages are not months or lengths.
fix_areas_differ: Confirm this with “ignore”.
fix_shared_error: List one for each under “columns”.
fix_named_strandings: If they are all the deaths, name their source under “constants”.
