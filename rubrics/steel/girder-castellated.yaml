title: Балка с перфорированной стенкой || Castellated beam
topic: girder-design
sources: [prasol-2019/4.7, prasol-2019/example-2.5]
steps:
  - section: Усилия и исходный двутавр || Forces and the parent beam
  - use: simple-span
  - use: castellated-modulus
  - use: girder-castellated
