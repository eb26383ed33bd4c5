import { Configuration, manyToOne } from "typecase";

export class Product {
  constructor(
    public id = 1n,
    public sku: string | null = "LAMP-1",
  ) {}
}
export class Review {
  constructor(
    public id = 1n,
    public product: Product | null = null,
  ) {}
}

// @fold
export const configuration = new Configuration()
  .addEntity(Product, {
    id: { name: "id", type: "long" },
    // @mark
    properties: { sku: "string" },
  })
  .addEntity(Review, {
    id: { name: "id", type: "long" },
    // @mark
    properties: { product: manyToOne(Product, { column: "sku" }) },
  });
